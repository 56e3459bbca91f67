"""What it costs a web worker to refuse a request that is past a limit.

Time is the caller's, with the sending of the body. Memory is the worker's resident peak.
"""

import re
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from api.limits import Limits
from benchmarks.harness import milliseconds, print_table
from benchmarks.serving import server
from benchmarks.usage import peak_bytes_during
from tests.limits.calls import call
from tests.limits.excesses import Excess, excesses
from tests.live_server import Running


@dataclass(frozen=True)
class _Cost:
    name: str
    seconds: float
    peak_bytes: int


def main() -> None:
    with server(workers=1, job_workers=0) as running:
        header = ["past the limit on", "cases", "slowest", "", "most memory", ""]
        print_table(header, _rows(running, excesses(Limits())))


def _rows(running: Running, kinds: Mapping[str, Mapping[str, Excess]]) -> Iterator[list[object]]:
    for kind, cases in kinds.items():
        costs = [_cost(running, name, excess) for name, excess in cases.items()]
        slowest = max(costs, key=lambda cost: cost.seconds)
        largest = max(costs, key=lambda cost: cost.peak_bytes)
        megabytes = f"{largest.peak_bytes / 1e6:.0f} MB"
        yield [
            kind,
            len(costs),
            milliseconds(slowest.seconds),
            slowest.name,
            megabytes,
            largest.name,
        ]


def _cost(running: Running, name: str, excess: Excess) -> _Cost:
    body = excess.body() if excess.body else None

    def send() -> None:
        status, reply = call(running.url, excess.path, body, excess.headers)
        if status != excess.status or not re.search(excess.says, reply.decode()):
            raise RuntimeError(f"{name}: {status} {reply[:300]!r}")

    started = time.perf_counter()
    peak_bytes = peak_bytes_during(running, send)
    return _Cost(name, time.perf_counter() - started, peak_bytes)
