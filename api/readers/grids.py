"""Lines of text, or the rows of a sheet, sorted into a header and columns of cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from api.context import current
from api.problems import quoted
from api.readers.cells import Cell, as_text, is_number, is_word, joined, proves_mark, with_points
from api.readers.columns import Lines, Source
from api.readers.layout import Layout, Row, find_layout, gives_units, is_header
from api.readers.lines import joined_lines, split_lines
from api.readers.separators import (
    SPACES,
    WIDE_SPACES,
    find_separator,
    join_broken_cells,
    split,
    split_header,
)
from api.readers.sizes import check_cells
from api.readers.suffixes import without_suffixes
from api.readers.unit_words import is_unit
from api.readers.workbooks import Sheet
from compute.arrays import FloatArray

# The layout is judged from this many rows at the start and at the end.
_HEAD, _TAIL = 260, 40
_COMMENT = re.compile(r'\s*"?(?:#(?!N/A|[A-Z/0]+[!?]|##+(?:[,;\t]|$))|%|//|!)')
_DECLARED = re.compile(r'\s*"?sep=([^\w\n".+-])"?[,;\t ]*\n', re.IGNORECASE)
_FILLER = ' \t\f\v,;|"=_'
_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_NAMES_A_FIGURE = re.compile(
    r"[(\[=:]|^(?:dt|step|delta|npts|time|period|record|sa|im|pga)\b", re.IGNORECASE
)
_WORD_AND_DECIMAL = re.compile(r"[^0-9\s]{1,10} ?-?[0-9]*\.[0-9]+(?:[eE][+-]?[0-9]+)?")
_SPLIT_GROUP = re.compile(r",(?=[0-9]{3}(?![0-9]))")
_GROUPED = re.compile(r"(?<![0-9.])[0-9]{1,3},[0-9]{3}(?![0-9])")


@dataclass
class Grid:
    columns: Sequence[Sequence[Cell] | FloatArray]
    lines: Lines
    header: Row = ()
    units: Row = ()
    notes: list[str] = field(default_factory=list)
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
    _add_heading(grid, sheet.rows[: min(start, _HEAD)], rows[:start], sheet.rows[start])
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
    _add_text_heading(grid, above, rows[layout.start], source)
    if separator == ",":
        _refuse_split_numbers(grid, lines, source)
    return grid


def _mended(text: str, declared: re.Match[str] | None) -> str:
    """Each row on one line and no line that declares the separator, with no line renumbered."""
    if '"' in text:
        end = text.find("\n", text.rfind('"')) % (len(text) + 1)
        lines = text[:end].split("\n")
        join_broken_cells(lines)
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
    return _is_filled(line) and not _COMMENT.match(line)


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
    check_cells(sum(_most_cells(body[index], separator) for index in kept), source.field)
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


def _add_text_heading(grid: Grid, above: list[str], first: Row, source: Source) -> None:
    def cells(line: str) -> Row:
        bare = line.lstrip("#%!/ ") if _COMMENT.match(line) else line
        if source.separator not in (SPACES, WIDE_SPACES):
            names = split(bare, source.separator)
            return names if len(names) > 1 else split_header(bare, len(first)) or names
        return split_header(bare, len(first)) or split_header(line, len(first)) or ()

    # A comment is the header only where no other line is.
    plain = [line for line in above if not _COMMENT.match(line)]
    if plain and is_header(cells(plain[-1]), first):
        above = [line for line in above if _COMMENT.match(line)] + plain
    _add_heading(grid, [cells(line) for line in above[-2:]], above, first)
    if above and not grid.header and sum(map(is_unit, _BRACKETED.findall(above[-1][:500]))) > 1:
        current().sheet.warn(
            "header-not-used",
            f"{quoted(above[-1])} does not have one name for each column, so its units were not "
            "used. Separate the names as the values are, with tabs or commas.",
        )


def _add_heading(grid: Grid, rows: Sequence[Row], texts: Sequence[str], first: Row) -> None:
    """Take the header and the units from the last `rows`, and keep the other `texts` as notes."""
    used = 0
    if len(rows) > 1 and gives_units(rows[-1], rows[-2]) and is_header(rows[-2], first):
        grid.header, grid.units, used = rows[-2], rows[-1], 2
    elif rows and is_header(rows[-1], first):
        grid.header, used = rows[-1], 1
        if all(len(as_text(cell)) != 1 and is_unit(as_text(cell)) for cell in rows[-1]):
            grid.units = rows[-1]
        _warn_if_values(rows[-1])
    grid.notes = [text.strip(" \t,;") for text in texts[: len(texts) - used]]


def _warn_if_values(header: Row) -> None:
    """A first row of values with one cell mistyped looks like a header that has numbers in it."""
    cells = [as_text(cell) for cell in header if cell != ""]
    names = [cell for cell in cells if not is_number(cell)]
    counts = cells[1:] == [str(number) for number in range(1, len(cells))]
    like_values = _WORD_AND_DECIMAL.fullmatch(cells[0]) if len(cells) == 1 else not counts
    if len(names) == 1 and like_values and not _NAMES_A_FIGURE.search(names[0]):
        current().sheet.warn(
            "header-assumed",
            f"{quoted(joined(header))} was taken for a header or a title. If it is a row of "
            f"values, mend {quoted(names[0])}.",
        )


def _refuse_split_numbers(grid: Grid, lines: Sequence[str], source: Source) -> None:
    """Refuse a row that is too wide because a comma in a number was not quoted."""
    width = len(grid.header) or lines[grid.lines[0] - 1].count(",") + 1
    if not grid.header and is_word(grid.columns[0][0]):
        # Named rows may be series of any lengths, as one shows that no such comma explains.
        rows = (_SPLIT_GROUP.sub("", lines[line - 1]).split(",") for line in grid.lines)
        if any(is_number(cell.strip()) for row in rows for cell in row[width:]):
            return
    for cells in grid.columns[width : width + 1]:
        for cell, line in zip(cells, grid.lines, strict=True):
            if is_number(cell) and _GROUPED.search(lines[line - 1]):
                raise source.error(
                    f"This row has more than {width} cells, as if a comma stood inside a number. "
                    "Save the file without thousands separators.",
                    line,
                )
