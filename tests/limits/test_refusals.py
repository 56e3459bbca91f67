"""Past each limit, gunicorn refuses with the cause and goes on serving."""

import json
import re
from dataclasses import asdict

import pytest

from api.limits import Limits
from tests.limits.calls import call
from tests.limits.excesses import excesses
from tests.live_server import live_server

# A tenth of the defaults or less. `benchmarks.limits` has the same cases at full size.
LIMITS = Limits(body_bytes=5_000_000, ifc_bytes=8_000_000, samples=200_000, curve_points=10_000)
CASES = {name: case for kind in excesses(LIMITS).values() for name, case in kind.items()}


@pytest.fixture(scope="module")
def url(settings, tmp_path_factory):
    limits = {f"max_{name}": value for name, value in asdict(LIMITS).items()}
    log_path = tmp_path_factory.mktemp("limits") / "log"
    with live_server(log_path, settings.data_dir, workers=1, job_workers=0, **limits) as server:
        yield server.url
        assert len(server.wait_for("Booting worker")) == 1


@pytest.mark.parametrize("name", CASES)
def test_an_excess_is_refused(url, name):
    case = CASES[name]
    status, reply = call(url, case.path, case.body() if case.body else None, case.headers)
    assert status == case.status, reply[:300]
    detail = json.loads(reply)["detail"]
    assert re.search(case.says, detail)
    assert ("respond-async" in detail) >= case.fits_a_job
