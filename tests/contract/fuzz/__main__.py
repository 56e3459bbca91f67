"""No 500, no reply outside its schema, no NaN, no impossible number, and no job that crashes."""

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
# Small limits on cost, so that no one request takes the run's time.
_SETTINGS = {"workers": 1, "job_workers": 1, "max_cpu_seconds": 1, "max_job_cpu_seconds": 600}
_SHARE_FROM_THE_SCHEMA = 0.25
# Each answer of these starts a process, so they get a fraction of the variations.
_SLOW = re.compile("/v1/(bim/|frames/(?!modal))")
_SLOW_SHARE = 0.15


@click.command(help=__doc__)
@click.option("--each", default=40, show_default=True, help="Requests to a route.")
@click.option("--seed", default=0, show_default=True)
@click.option("--only", default="", help="A pattern that the routes must match.")
@click.option("--port", default=0, help="The server's port. [default: a free one]")
def main(each, seed, only, port):
    # An overflow then shows as a 500, before it can turn into a wrong number.
    os.environ["PYTHONWARNINGS"] = "error::RuntimeWarning"
    _prepare_caches()
    with tempfile.TemporaryDirectory() as folder:
        data_dir = own_data_dir(Path(folder, "data"), _WARM_DATA_DIR)
        with live_server(Path(folder, "log"), data_dir, port=port, **_SETTINGS) as server:
            trial = Trial(schemathesis.openapi.from_dict(SPEC), server)
            known = values_by_name(all_starts())
            for path in filter(re.compile(only).search, SPEC["paths"]):
                before, began = trial.statuses.copy(), time.monotonic()
                _try_route(trial, path, each, seed, Variations(Random(f"{seed}{path}"), known))
                took = time.monotonic() - began
                print(f"{path:<34}{took:6.1f} s  {_counts(trial.statuses - before)}", flush=True)
    print(f"\n{trial.statuses.total():,} requests: {_counts(trial.statuses)}")
    print(f"{trial.jobs.total():,} jobs: {_counts(trial.jobs)}")
    for fault, request in trial.faults.values():
        print(f"\nFAULT {fault}\n{request}")
    sys.exit(bool(trial.faults))


def _prepare_caches():
    subprocess.run(
        [sys.executable, "-m", "service", "prepare"],
        cwd=ROOT,
        env=os.environ | {"LARZEH_DATA_DIR": str(_WARM_DATA_DIR)},
        check=True,
    )


def _try_route(trial, path, count, seed, variations):
    operations = [trial.schema[path][each] for each in SPEC["paths"][path] if each != "parameters"]
    generated = round(count * _SHARE_FROM_THE_SCHEMA / len(operations))
    for operation in operations:
        cases.from_the_schema(trial, operation, generated, seed)
        if "{" in path:
            cases.with_real_ids(trial, operation, generated, variations.random)
    if "post" in SPEC["paths"][path]:
        share = _SLOW_SHARE if _SLOW.match(path) else 1 - _SHARE_FROM_THE_SCHEMA
        cases.from_the_example(trial, path, round(count * share), variations)


def _counts(counter):
    return ", ".join(f"{count:,} × {name}" for name, count in sorted(counter.items())) or "none"


main()
