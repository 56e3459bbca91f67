"""The manual's curl and Python blocks, run against the real server."""

import os

import pytest

from tests.manual.blocks import BLOCKS, Runner, blocks_for, blocks_of
from tests.manual.running import check, with_examples


@pytest.mark.parametrize("block", blocks_for(Runner.SERVER), ids=str)
def test_an_example_gives_what_the_page_shows(server, tmp_path, block):
    check(block, server.url, with_examples(tmp_path), os.environ)


def test_every_block_is_run_or_known_not_to_be():
    assert [str(block) for block in BLOCKS if block.runner is None] == []


def test_only_a_block_that_is_compared_shows_its_output():
    compared = {Runner.SERVER, Runner.COMMAND}
    assert [str(block) for block in BLOCKS if block.shown and block.runner not in compared] == []


@pytest.mark.parametrize(
    "text",
    [
        "    curl http://127.0.0.1:8000/v1/codes",
        "```\ncurl http://127.0.0.1:8000/v1/codes\n```",
        "```bash\ncurl http://127.0.0.1:8000/v1/codes\n```",
        "```text\nthe output of nothing\n```",
        "```sh\nwget http://127.0.0.1:8000/v1/codes\n```",
        "```sh\ndocker compose up\ncurl http://127.0.0.1:8000/v1/codes\n```",
    ],
)
def test_a_block_that_would_go_unrun_is_noticed(tmp_path, text):
    (page := tmp_path / "page.md").write_text(text)
    assert [block.runner for block in blocks_of(page)] == [None]
