"""How the CPU time and the memory of a whole request grow when it is made ten times the size.

Time includes that of the processes that read models and analyse frames. Memory is the peak that
Python, NumPy and the kernels allocate in the web process.
"""

import resource
import time
import tracemalloc
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from urllib.parse import urlsplit

import orjson
from flask.testing import FlaskClient

from benchmarks.harness import milliseconds, print_table
from benchmarks.sized_requests import FAMILIES, Sized
from service.app import create_app
from service.memory import settle_memory
from service.probes import warm_up
from service.settings import Settings
from tests.frames.calls import analysed

_ROUNDS = 3


def main() -> None:
    settings = Settings.from_environment()
    app = create_app(replace(settings, limits=settings.limits.for_a_job()))
    warm_up(app)
    settle_memory()
    header = ["from", "time", "times at 10 ×", "memory", "times at 10 ×"]
    for family, requests in FAMILIES.items():
        print_table([family, *header], _rows(app.test_client(), requests))
        print()


def _rows(client: FlaskClient, requests: dict[str, Sized]) -> Iterator[list[str]]:
    for name, sized in requests.items():
        usual, grown = (partial(_send, client, *sized.build(k * sized.count)) for k in (1, 10))
        usual()  # imports and caches
        seconds = min(_cpu_seconds(usual) for _ in range(_ROUNDS))
        longer = min(_cpu_seconds(grown) for _ in range(_ROUNDS - 1))
        memory, more = _peak_bytes(usual), _peak_bytes(grown)
        yield [
            name,
            f"{sized.count:,} {sized.noun}",
            milliseconds(seconds),
            f"{longer / seconds:.1f}",
            f"{memory / 1e6:.2f} MB",
            f"{more / memory:.1f}",
        ]


def _send(client: FlaskClient, path: str, body: bytes) -> None:
    route = urlsplit(path).path
    if route.startswith("/v1/frames/"):
        analysed(client, route.rpartition("/")[2], **orjson.loads(body))
        return
    with client.post(path, data=body) as response:
        if response.status_code != 200:
            raise RuntimeError(f"{path}: {response.text}")


def _cpu_seconds(run: Callable[[], None]) -> float:
    def spent() -> float:
        return time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    before = spent()
    run()
    return spent() - before


def _peak_bytes(run: Callable[[], None]) -> int:
    """numba allocates through Python's raw allocator, so the kernels' arrays are counted too."""
    tracemalloc.start()
    run()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak
