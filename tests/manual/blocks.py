"""The manual's code blocks, and who runs each. A block that fits no rule here is an error."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from tests.manual.pages import PAGES, name_of, tokens


class Runner(Enum):
    SERVER = auto()  # test_examples.py, and again on each real install
    COMMAND = auto()  # tests/installs, since each `larzeh` takes seconds to start
    INSTALLER = auto()  # tests/installs
    APP = auto()  # test_new_calculation.py
    LIBREOFFICE = auto()  # tests/clients/test_workbook.py
    CI = auto()  # .ci/run
    NOBODY = auto()


# What cannot run in a test. docs/testing.md says what is checked of each instead.
CANNOT_RUN = {
    "docker": r"docker |printf .* > \.env$",
    "kubectl": r"kubectl ",
    "benchmarks": r"make (bench|load)\b|python -m benchmarks",
}
_COMMANDS = {
    Runner.SERVER: r"curl |while |until |done",
    Runner.COMMAND: r"larzeh ",
    Runner.INSTALLER: r"make (serve|dist)$|python3 -m venv |~/larzeh/bin/pip install ",
    Runner.CI: r"make (install|lint|test|fuzz)\b|\.ci/|apt-get install ",
    Runner.NOBODY: "|".join(CANNOT_RUN.values()),
}
_LANGUAGES = {"excel": Runner.LIBREOFFICE, "powerquery": Runner.NOBODY, "sheets": Runner.NOBODY}


@dataclass(frozen=True)
class Block:
    page: Path
    line: int
    language: str
    code: str
    shown: str | None

    def __str__(self):
        return f"{name_of(self.page)}:{self.line}"

    @property
    def commands(self):
        """Of a shell block: an indented line belongs to the one above it."""
        joined = re.sub(r"\\?\n +", " ", self.code)
        return [re.sub(r" +# .*", "", line) for line in joined.splitlines() if line]

    @property
    def runner(self):
        """None where no rule fits, or the commands of one block fit several."""
        if self.language == "python":
            return Runner.APP if "@blp.calculation" in self.code else Runner.SERVER
        if self.language != "sh":
            return _LANGUAGES.get(self.language)
        runners = set(map(_runner_of, self.commands))
        return runners.pop() if len(runners) == 1 else None


def _runner_of(command):
    return next((runner for runner, form in _COMMANDS.items() if re.match(form, command)), None)


def blocks_of(page):
    """A `text` block straight after another is what that one prints."""
    waiting = list(tokens(page))
    while waiting:
        token = waiting.pop(0)
        if token.type in {"fence", "code_block"}:
            shown = waiting.pop(0).content if waiting and waiting[0].info == "text" else None
            yield Block(page, token.map[0] + 1, token.info, token.content, shown)


BLOCKS = [block for page in PAGES for block in blocks_of(page)]


def blocks_in(language):
    return [block for block in BLOCKS if block.language == language]


def blocks_for(runner):
    return [block for block in BLOCKS if block.runner is runner]
