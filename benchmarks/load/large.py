"""A web worker's peak memory with the largest bodies and results, for one caller and for eight."""

import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import orjson

from benchmarks.harness import print_table
from benchmarks.serving import server
from benchmarks.usage import peak_bytes_during
from tests.jobs.stack import ASYNC
from tests.limits.bodies import as_json, peer
from tests.limits.calls import call
from tests.live_server import Running

_SPECTRA = "/v1/spectra/elastic"
_SAMPLES = 2_000_000
_MANY_SPECTRA = as_json(
    records="p695-far-field", periods=np.geomspace(0.05, 5, 2000), damping=np.arange(1, 12) / 100
)


def main() -> None:
    samples = np.random.default_rng(0).normal(0, 0.1, _SAMPLES)
    with server(workers=1, job_workers=1) as running:
        result = _finished_job(running.url)
        requests = {
            "a record as AT2": (_SPECTRA, peer(_SAMPLES)),
            "a record as JSON": (_SPECTRA, as_json(acceleration=samples, dt=0.01)),
            "a direct reply": (_SPECTRA, _MANY_SPECTRA),
            "a job's result": (result, None),
        }
        rows = (_row(running, name, *request) for name, request in requests.items())
        print_table(["", "size", "one caller", "eight callers"], rows)


def _finished_job(url: str) -> str:
    job = orjson.loads(call(url, _SPECTRA, _MANY_SPECTRA, ASYNC)[1])
    while not orjson.loads(call(url, job["url"])[1])["finished"]:
        time.sleep(0.2)
    return str(job["result_url"])


def _row(running: Running, name: str, path: str, body: bytes | None) -> list[str]:
    sizes = [len(body or b"")]

    def send(_: int) -> None:
        while (answer := call(running.url, path, body))[0] == 503:
            time.sleep(0.5)
        if answer[0] != 200:
            raise RuntimeError(answer)
        sizes.append(len(answer[1]))

    def crowd(count: int) -> None:
        with ThreadPoolExecutor(count) as callers:
            list(callers.map(send, range(count)))

    peaks = [peak_bytes_during(running, partial(crowd, count)) for count in (1, 8)]
    return [name, *(f"{size / 1e6:.0f} MB" for size in (max(sizes), *peaks))]
