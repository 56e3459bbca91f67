"""A block of the manual, run as a reader would run it."""

import re
import shutil
import subprocess
import sys

import pytest

from tests.live_server import ROOT

ADDRESS = "http://127.0.0.1:8000"
NUMBER = re.compile(r"-?\d+\.\d+(?:e-?\d+)?")


def with_examples(folder):
    shutil.copytree(ROOT / "examples", folder / "examples")
    return folder


def shell(script, folder, environment, seconds):
    return _output(["bash", "-e", "-o", "pipefail", "-c", script], folder, environment, seconds)


def check(block, url, folder, environment):
    """It succeeds, every reply is a success, and it prints what the page shows."""
    code = block.code.replace(ADDRESS, url)
    environment = {**environment, "no_proxy": "127.0.0.1"}
    if block.language == "python":
        printed = _output([sys.executable, "-P", "-c", code], folder, environment, 120)
    else:
        # curl takes only one of the two options.
        failing = "--fail" if "--fail " in code else "--fail-with-body"
        strict = f'curl() {{ command curl --silent --show-error {failing} "$@"; }}\n'
        printed = shell(strict + code, folder, environment, 300)
    if block.shown is not None:
        # The last digits of a number differ from one CPU to another.
        words = [NUMBER.sub("#", text).strip() for text in (printed, block.shown)]
        assert words[0] == words[1], printed
        numbers = [list(map(float, NUMBER.findall(text))) for text in (printed, block.shown)]
        assert numbers[0] == pytest.approx(numbers[1], rel=1e-6), printed


def _output(command, folder, environment, seconds):
    done = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, text=True, timeout=seconds
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
