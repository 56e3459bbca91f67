"""What the reader of a format is given, and what it gives back."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from api.problems import quoted
from api.readers.columns import Source
from api.readers.unit_words import Dimension, dimension_of, unit_size
from compute.arrays import FloatArray
from compute.errors import InputError
from compute.records.record import Orientation

# A number in a header, with either decimal mark.
NUMBER = r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]*|,[0-9]+)?|[.,][0-9]+)(?:[eEdD][+-]?[0-9]{1,2})?"
# No quantity of a record comes near this in any unit, and below it no product overflows.
LARGEST_VALUE = 1e40

_HEAD = 8000
_FILLED_LINE = re.compile(r"\s*+[^\n]*\n?")
_OTHER_QUANTITY = re.compile(r"veloc|displ|spectr|fourier", re.IGNORECASE)


class NotAccelerationError(InputError):
    """A sound file that holds something else. In a zip it is left out."""


@dataclass(frozen=True)
class Series:
    """One component as written. `unit` is in g; it and `dt` are None where the file is silent.

    `part` tells the series from the others of its file, where `component` does not.
    `clock_fault` says why the timestamps beside it give no step.
    """

    values: FloatArray
    format: str
    dt: float | None
    unit: float | None
    component: str = ""
    recording: str = ""
    orientation: Orientation | None = None
    stated_peak: float | None = None
    name: str = ""
    part: str = ""
    clock_fault: str = ""


@dataclass(frozen=True)
class RecordFile:
    """The text of a file, or of a stretch of it that starts at `first_line`."""

    source: Source
    text: str
    first_line: int = 1

    @property
    def head(self) -> str:
        return self.text[:_HEAD]

    def part(self, start: int, end: int | None = None) -> "RecordFile":
        line = self.first_line + self.text.count("\n", 0, start)
        return RecordFile(self.source, self.text[start:end], line)

    def below(self, place: int, lines: int = 0) -> "RecordFile":
        """What follows the line that holds `place`, and so many more lines that are not empty."""
        start = self.text.find("\n", place) + 1 or len(self.text)
        for _ in range(lines):
            start = next(_FILLED_LINE.finditer(self.text, start)).end()
        return self.part(start)

    def blocks(self, opening: re.Pattern[str]) -> Iterator["RecordFile"]:
        """The stretches that each start with a match."""
        start, line = 0, self.first_line
        for match in islice(opening.finditer(self.text), 1, None):
            yield RecordFile(self.source, self.text[start : match.start()], line)
            line += self.text.count("\n", start, match.start())
            start = match.start()
        yield RecordFile(self.source, self.text[start:], line)

    def search(self, pattern: str) -> re.Match[str] | None:
        """The first match in the header. Case does not count, and ^ starts any line."""
        return re.search(pattern, self.head, re.IGNORECASE | re.MULTILINE)

    def find(self, pattern: str) -> str:
        """The first group of a match in the header with single spaces, or nothing."""
        match = self.search(pattern)
        return " ".join(match[1].split()).strip(' ,;"') if match else ""

    def require(self, pattern: str, what: str) -> re.Match[str]:
        match = self.search(pattern)
        if match is None:
            raise self.error(f"The header does not give {what}. Send the file whole, as published.")
        return match

    def positive(self, pattern: str, what: str) -> float:
        """The number that is the first group of a match in the header."""
        return self.above_zero(self.require(pattern, what), 1, what)

    def above_zero(self, match: re.Match[str], group: int, what: str) -> float:
        value = header_number(match[group])
        if value <= 0:
            raise self.error(f"The header gives {value:g} for {what}. Mend it.", match.start(group))
        return value

    def optional(self, pattern: str) -> float | None:
        match = self.search(pattern)
        return header_number(match[1]) if match else None

    def acceleration_unit(self, word: str) -> float:
        """The size in g of the unit that the header states."""
        size = unit_size(word, Dimension.ACCELERATION)
        if size is not None:
            return size
        if dimension_of(word) in (Dimension.VELOCITY, Dimension.LENGTH):
            raise not_acceleration(self.source, f"values in {word}")
        raise self.error(
            f"{quoted(word)} is no unit of acceleration that can be read. Send the record in g, "
            "m/s2, cm/s2 or in/s2."
        )

    def refuse_other_quantity(self, kind: str) -> None:
        if _OTHER_QUANTITY.search(kind):
            raise not_acceleration(self.source, kind.casefold()[:60])

    def error(self, message: str, place: int = 0) -> InputError:
        return self.source.error(message, self.first_line + self.text.count("\n", 0, place))


def header_number(numeral: str) -> float:
    return float(numeral.replace(",", ".").lower().replace("d", "e"))


def not_acceleration(source: Source, content: str) -> NotAccelerationError:
    return NotAccelerationError(
        source.field,
        f"{source.name or 'The file'} holds {content}, not acceleration against time. Send the "
        "acceleration record.",
    )
