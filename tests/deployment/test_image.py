"""The Dockerfile's own commands, run by its own user, who can write only to the volumes."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from tests.deployment import image as images
from tests.deployment.stack import DeployedStack
from tests.deployment.tools import rendered
from tests.jobs.stack import DUCTILITY
from tests.live_server import ROOT, Running
from tests.manual.running import NUMBER

pytestmark = pytest.mark.skipif(
    not os.environ.get("LARZEH_TEST_DEPLOYMENT"),
    reason="installs and compiles from nothing: run .ci/deployment",
)

ROLES = ["web", "worker"]


def pod(role):
    return rendered("production")["Deployment", f"larzeh-{role}"]["spec"]["template"]["spec"]


def files(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in found}


@pytest.fixture(scope="module")
def image():
    assert os.geteuid() == 0, "Changing to the image's user takes root."
    # pytest's own folders are closed to other users.
    with tempfile.TemporaryDirectory() as name:
        Path(name).chmod(0o755)
        yield images.build(Path(name))


class ImageStack(DeployedStack):
    """Web takes the best seed, and the worker the least, as it would on an older node."""

    def __init__(self, image):
        self.image, folder = image, image.root.parent
        built = sorted(Path(image.environment["LARZEH_SEED_DIR"]).iterdir())
        self.seeds = {"web": built[-1], "worker": built[0]}
        (folder / "cold").mkdir()
        super().__init__(folder, folder / "cold")

    def _larzeh(self, command, **settings):
        image, role = self.image, "web" if command == "serve" else command
        data, scratch, seeds = (self.folder / role / name for name in ("data", "tmp", "seeds"))
        for volume in (data, scratch):
            volume.mkdir(parents=True)
            os.chown(volume, image.user, image.group)
        settings |= self.settings | {"host": "127.0.0.1", "data_dir": data}
        if role == "worker":
            seeds.mkdir()
            (seeds / self.seeds[role].name).symlink_to(self.seeds[role])
            settings["seed_dir"] = seeds
        environment = image.environment | {"HOME": data, "TMPDIR": scratch}
        environment |= {f"LARZEH_{name.upper()}": str(value) for name, value in settings.items()}
        start = image.as_its_user(*image.entrypoint, *pod(role)["containers"][0]["args"])
        self.started.append(Running(start, self.folder / f"{role}.log", environment))
        return self.started[-1]


@pytest.fixture(scope="module")
def stack(image):
    with ImageStack(image) as running:
        yield running


def test_it_holds_every_file_of_the_packages(image):
    (installed,) = image.root.glob("opt/larzeh/venv/lib/*/site-packages")
    for package in ("api", "compute", "service"):
        wanted = {path for path in files(ROOT / package) if "__pycache__" not in path.parts}
        assert wanted - files(installed / package).keys() == set(), "list them as package-data"


def test_it_serves_by_default(image):
    assert image.command == pod("web")["containers"][0]["args"]


@pytest.mark.parametrize("role", ROLES)
def test_its_user_can_write_only_where_the_pod_mounts_a_volume(image, role):
    assert image.user == pod(role)["securityContext"]["runAsUser"]
    search = image.as_its_user("find", image.root, "-writable", "-not", "-type", "l")
    found = subprocess.check_output(search, text=True)
    assert found.split() == [image.environment["LARZEH_DATA_DIR"]]
    mounts = [mount["mountPath"] for mount in pod(role)["containers"][0]["volumeMounts"]]
    assert {found.strip().removeprefix(str(image.root)), "/tmp"} == set(mounts)


@pytest.mark.parametrize("role", ROLES)
def test_it_answers_the_probes_of_its_pod(stack, role):
    (container,) = pod(role)["containers"]
    paths = [probe["httpGet"]["path"] for name, probe in container.items() if "Probe" in name]
    assert paths
    for path in paths:
        assert stack.get(role, path).text


def test_a_job_gives_what_a_request_gives_and_neither_compiles(stack):
    fields = {"records": "p695-near-pulse", "ductility": 4, "periods": [0.5, 1]}
    direct = stack.call("POST", DUCTILITY, json=fields).json()
    job = stack.result(stack.submit(DUCTILITY, fields)).json()
    numbers = [list(map(float, NUMBER.findall(json.dumps(r["statistics"])))) for r in (job, direct)]
    assert numbers[0]
    assert numbers[0] == pytest.approx(numbers[1], rel=1e-9)
    for role, seed in stack.seeds.items():
        assert files(stack.folder / role / "data/kernels") == files(seed / "kernels") != {}


@pytest.mark.parametrize("role", ROLES)
def test_sigterm_ends_it_cleanly(stack, role):
    process = getattr(stack, role).process
    process.terminate()
    assert process.wait(60) == 0
