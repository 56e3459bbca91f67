"""Larzeh installed by the manual's own commands, from a fresh clone of what is committed."""

import os
import shutil
import subprocess
import sys

from tests.live_server import ROOT, Running, environment_with
from tests.manual.blocks import Runner, blocks_for
from tests.manual.running import shell, with_examples

PYTHONS = os.environ.get("LARZEH_TEST_PYTHONS", "").split() or [sys.executable]
PACKAGES = ("api", "compute", "service")
# What the test process has set up for its own numerics, or was given by make.
_NOT_A_USERS = ("NUMBA_", "MPLCONFIGDIR", "PYTHONPATH", "VIRTUAL_ENV", "MAKE", "VENV")


def documented(words):
    (block,) = (block for block in blocks_for(Runner.INSTALLER) if words in block.code)
    return block.code


class Machine:
    """A folder outside the checkout, where `python3` is the given interpreter."""

    def __init__(self, folder, python):
        self.folder, self.clone, self.venv = folder, folder / "clone", folder / "larzeh"
        subprocess.run(["git", "clone", "--quiet", ROOT, self.clone], check=True)
        asked = [python, "-c", "import sys; print(sys._base_executable, end='')"]
        (folder / "bin").mkdir()
        (folder / "bin" / "python3").symlink_to(subprocess.check_output(asked, text=True))

    def environment(self, **settings):
        found = environment_with(data_dir=self.folder / "data", **settings)
        path = os.pathsep.join(map(str, [self.venv / "bin", self.folder / "bin", found["PATH"]]))
        return {k: v for k, v in found.items() if not k.startswith(_NOT_A_USERS)} | {"PATH": path}

    def run(self, script, folder):
        return shell(script.replace("~/larzeh", str(self.venv)), folder, self.environment(), 1200)

    def start(self, command, folder, log_path, **settings):
        return Running(command.split(), log_path, self.environment(**settings), folder)


def working_folder(folder):
    """A user's project, which has packages of the same names as ours."""
    for name in PACKAGES:
        (folder / name).mkdir(parents=True)
        (folder / name / "__init__.py").write_text(f"raise SystemExit('the wrong {name}')\n")
    return with_examples(folder)


def install(folder, python, words):
    """The clone is then deleted, so that nothing can be read from it."""
    machine = Machine(folder, python)
    machine.run(documented(words), machine.clone)
    shutil.rmtree(machine.clone)
    return machine
