"""What a fresh clone gives: the README's first command, and the files to distribute."""

import shutil
import tarfile
import zipfile

import pytest

from tests.installs.install import PACKAGES, PYTHONS, Machine, documented
from tests.live_server import await_server
from tests.manual.blocks import Runner, blocks_for
from tests.manual.running import check


@pytest.fixture(scope="module")
def machine(tmp_path_factory):
    fresh = Machine(tmp_path_factory.mktemp("clone"), PYTHONS[0])
    yield fresh
    shutil.rmtree(fresh.clone)


@pytest.fixture(scope="module")
def dist(machine):
    machine.run("make dist", machine.clone)
    return machine.clone / "dist"


def test_the_wheel_from_the_sdist_holds_the_packages_and_nothing_else(machine, dist):
    committed = machine.run(f"git ls-files {' '.join(PACKAGES)}", machine.clone).split()
    (wheel,) = dist.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    assert {name for name in names if ".dist-info/" not in name} == set(committed)
    assert any(name.endswith("licenses/LICENSE") for name in names)


def test_the_sdist_holds_no_part_of_the_tests(dist):
    (sdist,) = dist.glob("*.tar.gz")
    with tarfile.open(sdist) as archive:
        folders = {each.name.split("/")[1] for each in archive if each.name.count("/") > 1}
    assert folders == {*PACKAGES, "larzeh.egg-info"}


def test_the_readme_gets_a_new_user_running(machine):
    log_path = machine.folder / "log"
    server = machine.start(documented("make serve"), machine.clone, log_path, port=0, workers=1)
    try:
        server.wait_for("Listening at", seconds=1200)
        await_server(server, 1)
        for block in blocks_for(Runner.SERVER):
            if block.page.name == "README.md":
                check(block, server.url, machine.clone, machine.environment())
    finally:
        server.kill()
    assert machine.run("git status --porcelain", machine.clone) == ""
