"""No 500, no reply outside its schema, no NaN, no impossible number, and no job that crashes."""

import math
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

import click
import schemathesis

from tests.contract.fuzz import cases
from tests.contract.fuzz.starts import all_starts
from tests.contract.fuzz.trial import Trial
from tests.contract.fuzz.variations import Variations, values_by_name
from tests.contract.spec import SPEC
from tests.live_server import ROOT, live_server, own_data_dir

_WARM_DATA_DIR = ROOT / ".pytest_cache" / "data"
# The server's estimate of cost, and no clock, keeps a request from taking the run's time.
_SETTINGS = {"workers": 1, "job_workers": 1, "max_cpu_seconds": 2, "max_job_cpu_seconds": 20}
# Each answer of these starts a process, so they get a fraction of the requests that may work.
_SLOW = re.compile("/v1/(bim/|frames/(?!modal))")
_SLOW_SHARE = 0.2


@click.command(help=__doc__)
@click.option("--drawn", default=12, show_default=True, help="Requests to a route by Schemathesis.")
@click.option("--varied", default=30, show_default=True, help="Variations on a route's example.")
@click.option("--seed", default=0, show_default=True)
@click.option("--only", default="", help="A pattern that the routes must match.")
def main(drawn, varied, seed, only):
    # An overflow then shows as a 500, before it can turn into a wrong number.
    os.environ["PYTHONWARNINGS"] = "error::RuntimeWarning"
    _prepare_caches()
    with tempfile.TemporaryDirectory() as folder:
        data_dir = own_data_dir(Path(folder, "data"), _WARM_DATA_DIR)
        with live_server(Path(folder, "log"), data_dir, **_SETTINGS) as server:
            trial = Trial(schemathesis.openapi.from_dict(SPEC), server)
            known = values_by_name(all_starts())
            for path in filter(re.compile(only).search, SPEC["paths"]):
                before, began = trial.statuses(), time.monotonic()
                variations = Variations(Random(f"{seed}{path}"), known)
                _try_route(trial, path, drawn, varied, seed, variations)
                took, counts = time.monotonic() - began, _counts(trial.statuses() - before)
                print(f"{path:<34}{took:6.1f} s  {counts}", flush=True)
    _report(trial)
    sys.exit(bool(trial.faults))


def _prepare_caches():
    subprocess.run(
        [sys.executable, "-m", "service", "prepare"],
        cwd=ROOT,
        env=os.environ | {"LARZEH_DATA_DIR": str(_WARM_DATA_DIR)},
        check=True,
    )


def _try_route(trial, path, drawn, varied, seed, variations):
    methods = SPEC["paths"][path]
    operations = [trial.schema[path][each] for each in methods if each != "parameters"]
    bodies = []
    for operation in operations:
        cases.as_documented(trial, operation)
        bodies += cases.drawn(trial, operation, drawn // len(operations), seed)
        if "{" in path:
            cases.with_real_ids(trial, operation, varied, variations.random)
    if "post" in methods:
        share = _SLOW_SHARE if _SLOW.match(path) else 1
        cases.grafted(trial, path, bodies[: math.ceil(len(bodies) * share)], variations)
        cases.varied(trial, path, round(varied * share), variations)


def _report(trial):
    print()
    for source, statuses in {**trial.by_source, "in all": trial.statuses()}.items():
        print(f"{statuses.total():7,} {source:<16}{_counts(statuses)}")
    print(f"{trial.jobs.total():7,} {'jobs':<16}{_counts(trial.jobs)}")
    for fault, request in trial.faults.values():
        print(f"\nFAULT {fault}\n{request}")


def _counts(counter):
    return ", ".join(f"{count:,} × {name}" for name, count in sorted(counter.items())) or "none"


main()
