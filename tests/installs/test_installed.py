"""A wheel and a git URL, with the newest libraries that pip allows, on each Python."""

import itertools
import re
import shutil
from urllib.parse import urljoin

import pytest
import requests

from tests.installs.install import PYTHONS, install, working_folder
from tests.jobs.stack import Stack
from tests.live_server import ROOT, await_server, has_redis
from tests.manual.blocks import Runner, blocks_for
from tests.manual.running import check

SOURCES = {"wheel": ".whl", "git": "git+file://"}
STATIC = ROOT / "service/workbench/static"


@pytest.fixture(
    scope="module",
    params=itertools.product(SOURCES, PYTHONS),
    ids="-".join,
)
def machine(request, tmp_path_factory):
    source, python = request.param
    installed = install(tmp_path_factory.mktemp(source), python, SOURCES[source])
    yield installed
    shutil.rmtree(installed.venv)


@pytest.fixture(scope="module")
def url(machine):
    folder = working_folder(machine.folder / "project")
    command = "larzeh serve --host 127.0.0.1 --port 0 --workers 1"
    server = machine.start(command, folder, machine.folder / "log", job_workers=1)
    try:
        yield await_server(server, 1).url
    finally:
        server.stop()


def get(url):
    response = requests.get(url, timeout=60)
    assert response.status_code == 200, url
    return response


@pytest.mark.parametrize("block", blocks_for(Runner.SERVER) + blocks_for(Runner.COMMAND), ids=str)
def test_an_example_of_the_manual_works(machine, url, tmp_path, block):
    """They cover the four calculations, plots, workbooks, an IFC model and frame jobs."""
    check(block, url, working_folder(tmp_path), machine.environment())


def test_it_serves_every_file_of_the_workbench(url):
    assert get(f"{url}/").content == (STATIC / "index.html").read_bytes()
    for path in filter(lambda path: path.is_file(), STATIC.rglob("*")):
        assert get(f"{url}/workbench/{path.relative_to(STATIC)}").content == path.read_bytes()


def test_it_serves_the_reference_with_its_scripts(url):
    assets = re.findall(r'(?:src|href)="([^"]+)"', get(f"{url}/docs").text)
    assert any(asset.endswith(".js") for asset in assets)
    for asset in [*assets, "/openapi.json"]:
        assert get(urljoin(url, asset)).content


def test_its_libraries_agree_with_each_other(machine):
    assert "No broken requirements" in machine.run("pip check", machine.folder)


def test_the_other_commands_run(machine, url, tmp_path):
    contract = machine.run("larzeh prepare; larzeh openapi", working_folder(tmp_path))
    assert "/v1/spectra/elastic:" in contract


class InstalledStack(Stack):
    def __init__(self, machine, folder):
        self.machine, self.project = machine, working_folder(folder / "project")
        super().__init__(folder, machine.folder / "data", "redis")

    def _larzeh(self, command, **settings):
        where = (self.project, self.folder / f"{command}.log")
        running = self.machine.start(f"larzeh {command}", *where, **self.settings, **settings)
        self.started.append(running)
        return running


@pytest.mark.skipif(not has_redis(), reason="needs redis-server")
def test_a_worker_with_redis_runs_a_frame_job(machine, url, tmp_path):
    frame = (ROOT / "examples/frames/moment-3.json").read_bytes()
    stack = InstalledStack(machine, tmp_path)
    try:
        job = stack.start().submit("/v1/frames/pushover", data=frame)
        assert stack.result(job).json()["stopped"] in {"collapse-drift", "strength-lost"}
    finally:
        stack.kill()
