"""Every curl command in the README and the docs, run by a shell against the real server."""

import os
import re
import subprocess

import pytest

from tests.live_server import ROOT

# A block of commands, and the block of their output where one follows it.
BLOCK = re.compile(r"```sh\n(curl .*?)```\n(?:\n```text\n(.*?)```)?", re.DOTALL)
NUMBER = re.compile(r"-?\d+\.\d+(?:e-?\d+)?")
BLOCKS = {
    f"{page.name}-{number}": block
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
    for number, block in enumerate(BLOCK.findall(page.read_text("utf-8")), start=1)
}


@pytest.mark.parametrize("name", BLOCKS)
def test_a_documented_command_gives_what_the_page_shows(server, name):
    commands, shown = BLOCKS[name]
    # curl takes only one of the two options.
    failing = "--fail" if "--fail " in commands else "--fail-with-body"
    script = f'curl() {{ command curl --silent --show-error {failing} "$@"; }}\n'
    script += commands.replace("http://127.0.0.1:8000", server.url)
    result = subprocess.run(
        ["bash", "-e", "-o", "pipefail", "-c", script],
        cwd=ROOT,
        env=os.environ | {"no_proxy": "127.0.0.1"},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    if shown:
        # The last digits of a number differ from one CPU to another.
        assert NUMBER.sub("#", result.stdout).strip() == NUMBER.sub("#", shown).strip()
        numbers = [list(map(float, NUMBER.findall(text))) for text in (result.stdout, shown)]
        assert numbers[0] == pytest.approx(numbers[1], rel=1e-6)
