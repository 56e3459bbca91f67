"""Two workers beside one, on two cores that the client shares."""

import statistics
from contextlib import ExitStack
from datetime import datetime

from benchmarks.harness import print_table
from benchmarks.load.calls import HEAVY, wrk
from benchmarks.serving import scratch, server
from service.settings import Settings
from tests.jobs.stack import DUCTILITY, Stack

_JOB = {
    "records": "p695-far-field",
    "ductility": [2, 3, 4, 5],
    "damping": [0.02, 0.05, 0.1, 0.2] * 2,
}
_ROUNDS = 5


def main() -> None:
    rows = {}
    with server(workers=1, job_workers=0) as one, server(workers=2, job_workers=0) as two:
        for callers in (2, 8):
            rows[f"heavy spectra a second, {callers} callers"] = [
                [wrk(each.url, HEAVY, callers, 5)[1] for each in (one, two)] for _ in range(_ROUNDS)
            ]
    for backend in ("sqlite", "redis"):
        rows[f"split jobs a minute, {backend}"] = _jobs_a_minute(backend)
    print_table(
        ["work", "one worker", "two workers", "gain"],
        (
            [
                name,
                *(f"{statistics.median(rates):.1f}" for rates in zip(*rounds, strict=True)),
                f"{statistics.median(two / one for one, two in rounds):.2f}",
            ]
            for name, rounds in rows.items()
        ),
    )


def _jobs_a_minute(backend: str) -> list[list[float]]:
    with ExitStack() as cleanup:
        stacks = []
        for workers in (1, 2):
            folder = cleanup.enter_context(scratch())
            stacks.append(stack := Stack(folder, Settings.from_environment().data_dir, backend))
            cleanup.callback(stack.kill)
            stack.poll_seconds = 0.5
            stack.start()
            for _ in range(workers - 1):
                stack.start(web=False)
            stack.worker.wait_for("ready")
        return [[60 / _seconds(stack) for stack in stacks] for _ in range(_ROUNDS)]


def _seconds(stack: Stack) -> float:
    job = stack.wait(stack.submit(DUCTILITY, _JOB))
    if job["error"]:
        raise RuntimeError(job)
    created, finished = (datetime.fromisoformat(job[name]) for name in ("created", "finished"))
    return (finished - created).total_seconds()
