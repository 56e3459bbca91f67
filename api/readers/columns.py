"""One column of a table: its header, its unit and its values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from api.context import current
from api.problems import quoted
from api.readers.cells import (
    Cell,
    as_text,
    is_gap,
    is_number,
    is_word,
    marks_shown,
    readings,
    to_number,
)
from api.readers.unit_words import RATE_UNIT, Dimension, dimension_of, folded, is_unit, unit_size
from compute.arrays import FloatArray
from compute.errors import InputError

Lines = NDArray[np.int64]

_LONGEST_HEADER = 200
_SAMPLE = 200
_PIECE = 4096
_BRACKETED = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_LAST_WORD = re.compile(r"(?:^(?=\S*/)|(?<=[\s_,:/-]))(?=(\S+)$)")
_UNIT_ANYWHERE = re.compile(rf"(?i:{RATE_UNIT})|(?:(?<![a-zA-Z])g|G)al(?![a-zA-Z ])")
_FACTOR = re.compile(r"(?<![a-z^*-])[0-9]|[×%]|thousand|milli", re.IGNORECASE)
_POWER_OF_TEN = re.compile(
    r"(?<![^\s(\[])[x×] ?10(?:0+|-[0-9]|(?=[)\]]))|[*/×] ?100+(?![0-9.])"
    r"|(?<![0-9.])10(?:\^|\*\*|(?=[⁻²³⁴-⁹]))[^\s)\]]{1,3}|(?<![^\s(\[x×*])1(?:\.0*)?[eE][+-]?[0-9]"
    r"|(?<=[)\]] )[eE][+-][0-9]"
)
_PERCENT = re.compile(
    r"(?<![0-9])(?<![0-9] )(?:%|(?<![a-z])(?:per ?cent(?:age)?|pct)\b|درصد)", re.I
)
# R, MATLAB and programmers cannot put brackets in a name: height..cm., height_cm_, heightCm.
_IN_AN_IDENTIFIER = re.compile(r"(?:\.+|<)(?=[^.<>]+[.>]$)|(?<=[a-z]{3})(?=[A-Z][a-zA-Z]{1,3}$)")
_WORD = re.compile(r"[^\W\d_]+|\d+(?:\.\d+)?")
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")


@dataclass
class Source:
    """The file or sheet that columns come from.

    `cells` has every column's, to judge commas by, and `remarks` the text above and below them.
    """

    name: str
    field: str
    separator: str = ""
    cells: Sequence[Sequence[Cell]] = ()
    remarks: Sequence[str] = ()

    def error(self, message: str, line: int | None = None) -> InputError:
        place = self.name or "the file"
        return InputError(self.field, f"In {place}{f', line {line}' if line else ''}: {message}")

    @cached_property
    def marks(self) -> set[str]:
        return {mark for column in self.cells for mark in marks_shown(column)}


@dataclass(frozen=True, eq=False)
class Column:
    """`header` is as written, or empty. `lines` has the line number of each cell."""

    source: Source
    header: str
    cells: Sequence[Cell] | FloatArray
    lines: Lines
    unit_cell: str = ""

    @cached_property
    def unit(self) -> str:
        """The unit in the row of units, in brackets or among the header's words; or empty."""
        if self.unit_cell.strip("()[]- "):
            return self.unit_cell.strip("()[] ")
        header = self.header[:_LONGEST_HEADER]
        bracketed: list[str] = [each.strip() for each in _BRACKETED.findall(header)]
        spaced = _IN_AN_IDENTIFIER.sub(" ", header).rstrip("_.>*†")
        endings: list[str] = [] if header.endswith((")", "]")) else _LAST_WORD.findall(spaced)
        spelled = [*bracketed[::-1], *(each.replace("_", "/") for each in endings)]
        if not _FACTOR.search(header):
            spelled += _UNIT_ANYWHERE.findall(header)
        known = [each for each in spelled if each == "%" or dimension_of(each)]
        return next(iter(known + bracketed[::-1]), "")

    @cached_property
    def name(self) -> str:
        """The header in lower-case words, without a unit in brackets: "base force"."""
        return words(self.label)

    @cached_property
    def label(self) -> str:
        """The header as written, without its unit: "N-S" for "N-S (cm/s2)"."""
        header = self.header[:_LONGEST_HEADER]
        bare = _BRACKETED.sub(lambda each: "" if _is_any_unit(each[1]) else each[0], header)
        return " ".join(bare.split())

    @cached_property
    def says_percent(self) -> bool:
        """Whether the header or the unit speaks of percent, other than as in "5% damped"."""
        return _PERCENT.search(f"{self.header[:_LONGEST_HEADER]} ({self.unit_cell})") is not None

    @cached_property
    def sets_unit_apart(self) -> bool:
        """Whether the unit is in brackets or a row of its own, and not merely the last word."""
        bracketed = _BRACKETED.findall(self.header[:_LONGEST_HEADER])
        return bool(self.unit_cell) or any(self.unit in each for each in bracketed)

    @cached_property
    def texts(self) -> list[str]:
        return [as_text(cell) for cell in self.cells]

    @cached_property
    def is_numeric(self) -> bool:
        """Whether most of the cells that are not gaps are numbers."""
        sample = self.cells[:: len(self.cells) // _SAMPLE + 1]
        filled = [is_number(cell) for cell in sample if not is_gap(cell)]
        return not filled or 2 * sum(filled) > len(filled)

    @cached_property
    def is_text(self) -> bool:
        """Whether most cells are words. A column of damaged numbers is neither this nor numeric."""
        sample = self.cells[:: len(self.cells) // _SAMPLE + 1]
        filled = [is_word(cell) for cell in sample if not is_gap(cell)]
        return 2 * sum(filled) > len(filled)

    def size(self, dimension: Dimension) -> float | None:
        """What turns the values into the units of `compute`; None where no unit is stated."""
        self.refuse_factor(dimension)
        size = unit_size(self.unit, dimension)
        if size is not None or not self.unit or not self.sets_unit_apart:
            return size
        if any(dimension_of(word) for word in [self.unit, *words(self.unit).split()]):
            raise self.source.error(
                f"{quoted(self.unit)}, the unit of {self._called}, is no unit of {dimension} "
                "that can be read. Convert the column, or correct its header."
            )
        current().sheet.warn(
            "unit-not-recognised",
            f"{quoted(self.unit)} in the header of {self._called} was not taken for a unit.",
        )
        return None

    def refuse_factor(self, quantity: str) -> None:
        """Writers differ on whether x1000 was applied to the values, or has yet to be."""
        if factor := _POWER_OF_TEN.search(f"{self.header[:_LONGEST_HEADER]} {self.unit_cell[:40]}"):
            raise self.source.error(
                f"With {quoted(factor[0])} in its header, {self._called} has no unit of "
                f"{quantity} that can be read. Multiply the factor in, and state the plain unit."
            )

    def numbers(self, *, gaps: bool = False) -> FloatArray:
        """The values as written. With `gaps`, an empty or NaN cell is NaN; else it is refused."""
        values = self.readable_numbers
        for row in np.flatnonzero(~np.isfinite(values)).tolist():
            cell = self.cells[row]
            if not is_gap(cell):
                raise self.error(row, f"{quoted(as_text(cell))} is not a finite number. Mend it.")
            if not gaps:
                raise self.error(row, f"{self._called} has no value. Fill it, or remove the row.")
        return values.copy()

    def error(self, row: int | np.integer, message: str) -> InputError:
        """A refusal that names the file and the line of a row."""
        return self.source.error(message, int(self.lines[row]))

    def take(self, rows: Sequence[int]) -> "Column":
        cells = self.cells
        kept = cells[list(rows)] if isinstance(cells, np.ndarray) else [cells[row] for row in rows]
        return Column(self.source, self.header, kept, self.lines[list(rows)], self.unit_cell)

    @property
    def _called(self) -> str:
        return f"column {quoted(self.header)}" if self.header else "a column"

    @cached_property
    def readable_numbers(self) -> FloatArray:
        """The values, with NaN for any cell that is no number. Do not write to them."""
        if isinstance(self.cells, np.ndarray):
            return self.cells
        # In pieces, so that one odd cell does not put a long column on the slow path.
        pieces = (self.cells[at : at + _PIECE] for at in range(0, len(self.cells), _PIECE))
        with_point, with_comma = np.hstack([np.empty((2, 0)), *map(readings, pieces)])
        # Most cells can be read in one way only, or come to the same in both.
        values: FloatArray = with_point.copy()
        np.copyto(values, with_comma, where=np.isnan(with_point))
        doubtful = np.flatnonzero(~np.isnan(with_comma) & (values != with_comma))
        if len(doubtful) and self._mark(doubtful.tolist()) == ",":
            values[doubtful] = with_comma[doubtful]
        return values

    def _mark(self, rows: Sequence[int]) -> str:
        """The mark of cells like 1,500: as the column shows, or else the file, or the request."""
        shown = marks_shown(self.cells) or self.source.marks
        if len(shown) == 1:
            return next(iter(shown))
        doubtful = {mark: row for row in rows[::-1] for mark in ".," if mark in self.texts[row]}
        row = min(doubtful.values())
        if shown:
            raise self.error(
                row,
                f"{self._either(row)}, since the file has both decimal points and decimal commas. "
                "Use one of them throughout.",
            )
        asked, semicolons = current().decimal_comma, self.source.separator == ";"
        if asked and ("," in doubtful or semicolons or self._looks_grouped(rows)):
            return ","
        may_group = asked or semicolons or self._looks_grouped(rows)
        if "," not in doubtful and (self.source.separator == "," or not may_group):
            return "."
        raise self.error(
            row,
            f"{self._either(row)}, and nothing else in the file tells which. Save it without "
            f"thousands separators, or {'leave out' if asked else 'send'} decimal=comma if its "
            f"decimal mark is a {'point' if asked else 'comma'}.",
        )

    def _looks_grouped(self, rows: Sequence[int]) -> bool:
        """No format writes 950 with no decimals, and 2.4 as 2.400."""
        has_hundreds = any(len(text) == 3 and text.isdigit() for text in self.texts)
        return has_hundreds and any(self.texts[row].endswith("0") for row in rows)

    def _either(self, row: int) -> str:
        cell = self.texts[row]
        return f"{quoted(cell)} could be {to_number(cell, '.'):g} or {to_number(cell, ','):g}"


def _is_any_unit(word: str) -> bool:
    return is_unit(word) or any(unit_size(word, dimension) for dimension in Dimension)


def words(text: str) -> str:
    """Text as lower-case words with single spaces: "BaseForce_X1" gives "base force x 1"."""
    return " ".join(_WORD.findall(folded(_CAMEL_HUMP.sub(" ", text))))
