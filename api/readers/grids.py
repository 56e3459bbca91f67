"""Lines of text, or the rows of a sheet, sorted into a header and columns of cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from api.context import current
from api.readers.cells import Cell, joined, proves_mark, with_points
from api.readers.columns import Lines, Source
from api.readers.headings import COMMENT, Heading, find_heading, find_text_heading
from api.readers.layout import Layout, Row, find_layout
from api.readers.lines import joined_lines, split_lines
from api.readers.misfits import refuse_extra_cells, refuse_stray_last_row
from api.readers.separators import (
    SPACES,
    WIDE_SPACES,
    find_separator,
    join_broken_cells,
    split,
    unquote_rows,
)
from api.readers.sizes import admit_cells, check_cells
from api.readers.suffixes import without_suffixes
from api.readers.workbooks import Sheet
from compute.arrays import FloatArray

# The layout is judged from this many rows at the start and at the end.
_HEAD, _TAIL = 260, 40
_DECLARED = re.compile(r'\s*"?sep=([^\w\n".+-])"?[,;\t ]*\n', re.IGNORECASE)
_FILLER = ' \t\f\v,;|"=_'


@dataclass
class Grid:
    columns: Sequence[Sequence[Cell] | FloatArray]
    lines: Lines
    heading: Heading = field(default_factory=Heading)
    footer: list[str] = field(default_factory=list)


def sheet_grid(sheet: Sheet, source: Source) -> Grid | None:
    rows = [joined(row) for row in sheet.rows[:_HEAD]]
    if all(len(row) == 1 and isinstance(row[0], str) for row in sheet.rows):
        # A text file that a spreadsheet opened without splitting it.
        return text_grid(sheet.text(), source)
    sample = _ends(range(len(sheet.rows)))
    layout = find_layout(without_suffixes([sheet.rows[index] for index in sample]), spaced=False)
    if layout is None:
        return None
    start, end = sample[layout.start], sample[layout.end - 1] + 1
    grid = Grid(_columns(sheet.rows[start:end], source), np.array(sheet.lines[start:end]))
    grid.footer = [joined(row) for row in sheet.rows[end:]]
    grid.heading = find_heading(sheet.rows[: min(start, _HEAD)], rows[:start], sheet.rows[start])
    return grid


def text_grid(text: str, source: Source) -> Grid | None:
    # With room for a title, and for an empty line after each row.
    current().limits.check("samples", text.count("\n") // 2 - _HEAD, source.field)
    declared = _DECLARED.match(text)
    lines = split_lines(_mended(text, declared))
    sample = _sample(lines)
    if not sample:
        return None
    numbered = [(index + 1, lines[index]) for index in sample]
    separator = source.separator = declared[1] if declared else find_separator(numbered, source)
    check_cells(sum(_most_cells(lines[index], separator) for index in sample), source.field)
    spaced = separator in (SPACES, WIDE_SPACES)
    rows = [split(lines[index], separator) for index in sample]
    layout = find_layout(without_suffixes(rows), spaced=spaced)
    if layout is None:
        return None
    start, end = sample[layout.start], sample[layout.end - 1] + 1
    body = lines[start:end]
    grid = _plain_grid(body, start, separator) or _cell_grid(list(body), start, layout, source)
    grid.footer = [line.strip() for line in lines[end:] if line.strip(_FILLER)]
    above = [line.strip("\f ") for line in lines[:start] if _is_filled(line)]
    grid.heading = find_text_heading(above, rows[layout.start], separator)
    refuse_stray_last_row(lines, end, layout.width, source)
    refuse_extra_cells(grid.columns, grid.heading.header, grid.lines, lines, source)
    return grid


def _mended(text: str, declared: re.Match[str] | None) -> str:
    """Each row on one line and no line that declares the separator, with no line renumbered."""
    if '"' in text:
        end = text.find("\n", text.rfind('"')) % (len(text) + 1)
        lines = text[:end].split("\n")
        join_broken_cells(lines)
        if text.count("\n", end) < len(lines):  # quotes go on to near the end
            unquote_rows(lines)
        if not text.startswith(head := "\n".join(lines)):  # a copy of the rest is costly
            text = head + text[end:]
    if declared:
        *above, _, rest = text.split("\n", declared[0].count("\n"))
        text = "\n".join([*above, "", rest])
    return text


def _ends(indices: range) -> list[int]:
    return [*indices[:_HEAD], *indices[_HEAD:][-_TAIL:]]


def _is_filled(line: str) -> bool:
    return bool(line.strip(_FILLER)) and not ("---" in line and not line.strip(" \t|+:=-,;"))


def _is_row(line: str) -> bool:
    return _is_filled(line) and not COMMENT.match(line)


def _sample(lines: Sequence[str]) -> list[int]:
    """The places of the first and the last lines that are neither empty nor comments."""
    head: list[int] = []
    for index, line in enumerate(lines):
        if _is_row(line):
            head.append(index)
            if len(head) == _HEAD:
                break
    else:
        return head
    tail: list[int] = []
    for index in range(len(lines) - 1, head[-1], -1):
        if _is_row(lines[index]):
            tail.append(index)
            if len(tail) == _TAIL:
                break
    return head + tail[::-1]


def _most_cells(line: str, separator: str) -> int:
    return len(line) // 4 if separator in (SPACES, WIDE_SPACES) else line.count(separator)


def _plain_grid(body: Sequence[str], start: int, separator: str) -> Grid | None:
    """The values of a long table in one pass of numpy's parser, if all are plain numbers."""
    if len(body) <= _HEAD or separator == WIDE_SPACES:
        return None
    text = joined_lines(body)
    # Spreadsheets write the separators of empty columns as well.
    if separator != SPACES and (ending := body[0][len(body[0].rstrip(separator)) :]):
        text = text.replace(ending + "\n", "\n")
    if separator == ",":
        plain = text if "." not in text or proves_mark(text, ".") else None
    else:
        plain = with_points(text)
    if plain is None:
        return None
    try:
        delimiter = None if separator == SPACES else separator
        values = np.loadtxt(iter(split_lines(plain)), delimiter=delimiter, comments=None, ndmin=2)
    except ValueError:
        return None
    lines = np.arange(start + 1, start + 1 + len(body))
    if len(values) < len(body):
        lines = lines[[_is_filled(row) for row in body]]
    sound = len(values) == len(lines) and np.isfinite(values).all()
    return Grid(list(values.T), lines) if sound else None


def _cell_grid(body: Sequence[str], start: int, layout: Layout, source: Source) -> Grid:
    separator = source.separator
    kept = [index for index, line in enumerate(body) if _is_row(line)]
    cells = sum(_most_cells(body[index], separator) for index in kept)
    check_cells(cells, source.field)
    admit_cells(cells + len(kept))
    # The garbage collector soon stops tracking a tuple of strings, but never a list.
    rows = [tuple(split(body[index], separator)) for index in kept]
    lines = np.array(kept) + start + 1
    if separator in (SPACES, WIDE_SPACES):
        for row, line in zip(rows, lines, strict=True):
            if len(row) != layout.width:
                raise source.error(
                    f"This row has {len(row)} cells, and most have {layout.width}. Mend it, or "
                    "separate the cells with commas or tabs if some are empty or hold spaces.",
                    line,
                )
    return Grid(_columns(rows, source), lines)


def _columns(rows: Sequence[Row], source: Source) -> list[Sequence[Cell]]:
    width = max(map(len, rows))
    current().limits.check("curve_points", width - 1, source.field)
    check_cells(len(rows) * width, source.field)
    if len(set(map(len, rows))) == 1:
        return [[row[place] for row in rows] for place in range(len(rows[0]))]
    return list(zip_longest(*rows, fillvalue=""))
