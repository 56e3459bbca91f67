"""Text and workbooks of no particular network: columns, or values wrapped over lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from api.context import current
from api.readers.cells import is_number, to_number
from api.readers.columns import Column
from api.readers.records import replies
from api.readers.records.remarks import read_remarks
from api.readers.records.roles import runs_along_rows
from api.readers.records.series import (
    LARGEST_VALUE,
    NotAccelerationError,
    RecordFile,
    Series,
    not_acceleration,
)
from api.readers.records.tabular import paired, read_columns, wrapped_series
from api.readers.records.times import are_pairs, is_ramp
from api.readers.records.titles import with_named_sizes
from api.readers.records.values import line_widths, read_values, refuse_cut_number, spaced
from api.readers.table import Table, text_table
from compute.arrays import FloatArray

_NUMBERS_ONLY = re.compile(r"^[ \t]*+[+\-.]*+[0-9][0-9eEdD+\-., \t;]*+$", re.MULTILINE)
_TOUCHING = re.compile(r"\.[0-9]++(?:[eEdD][+-][0-9]++)?(?:-[0-9]*+)?\.")
_COUNT = re.compile(r"\s*[1-9][0-9]+\s")
_LINES_TO_JUDGE = 12
_FIRST_PAIRS = 2 * 50
_FEWEST_ON_A_SHEET = 20
# So few rows with so many cells are a time and its components, laid on their side.
_MOST_ROWS_OF_SERIES, _FEWEST_IN_A_ROW = 4, 50


def read(file: RecordFile) -> Iterator[Series]:
    first = _NUMBERS_ONLY.search(file.head)
    file = with_named_sizes(file, first.start() if first else 0)
    first = _NUMBERS_ONLY.search(file.head)
    body = file.part(first.start()) if first else None
    if body is not None and _is_free_form(body):
        notes = file.text[: len(file.text) - len(body.text)].split("\n")
        yield from _read_free_form(body, [note for note in notes if note.strip()])
        return
    table = text_table(file.text, file.source.name)
    refuse_cut_number(file)
    yield from _read_table(table)


def read_workbook(tables: Sequence[Table], name: str) -> Iterator[Series]:
    left_out = []
    has_long_sheet = any(len(table) > _FEWEST_IN_A_ROW for table in tables)
    for table in tables:
        sheet = table.name.removeprefix(name).strip(" []")
        try:
            if has_long_sheet and max(len(table), len(table.columns)) < _FEWEST_ON_A_SHEET:
                raise not_acceleration(table.source, "a few figures")
            series = list(_read_table(table))
        except NotAccelerationError as error:
            left_out.append(error)
            continue
        for each in series:
            part = f"{sheet} {each.component if len(series) > 1 else ''}".strip()
            recording = each.recording or (table.name if len(series) > 1 else "")
            yield replace(each, part=part, recording=recording)
    if len(left_out) == len(tables):
        raise left_out[0]
    for refusal in left_out:
        current().sheet.warn("sheets-left-out", f"A sheet was left out. {refusal.message}")


def is_list(line: str) -> bool:
    """Whether a line is numbers with a comma or a semicolon between each two."""
    cells = line.split(";" if ";" in line else ",")[:-1]
    return "." in line and bool(cells) and all(is_number(cell.strip()) for cell in cells)


def has_columns(body: RecordFile, count: float) -> bool:
    """Whether the text below a header with a count has columns or times, not only samples."""
    lines = [line for line in body.head.split("\n")[:_LINES_TO_JUDGE] if line.strip()]
    if len(lines) > 1 and re.search(r"[^\W\d_]{3}", lines[0]) and "nan" not in lines[0].lower():
        return True
    several = len(lines) > 1 and len(spaced(lines[0]).split()) > 1
    if several and body.text.strip().count("\n") + 1 == count:
        return True
    first = spaced(body.head).split()[:_FIRST_PAIRS]
    return are_pairs(np.array([to_number(cell, ".") for cell in first]))


def _read_table(table: Table) -> Iterator[Series]:
    if replies.is_our_table(table):
        return replies.read_csv(table)
    if (values := _wrapped_with_short_end(table)) is not None:
        return iter([wrapped_series(values, read_remarks(table.notes, table.source), table.source)])
    in_rows = len(table) <= _MOST_ROWS_OF_SERIES and len(table.columns) > _FEWEST_IN_A_ROW
    return read_columns(table.transposed() if in_rows and not table.has_header else table)


def _wrapped_with_short_end(table: Table) -> FloatArray | None:
    """The samples of a sheet that holds several to a row, and fewer in its last row."""
    columns = table.columns
    if table.has_header or columns[-1].cells[-1] != "" or table.numeric_columns != list(columns):
        return None
    matrix = np.stack([column.numbers(gaps=True) for column in columns], axis=1)
    values = matrix.ravel()[: np.count_nonzero(~np.isnan(matrix))]
    sound = (np.abs(values) < LARGEST_VALUE).all()
    return values if sound and runs_along_rows(matrix[:-1]) else None


def _is_free_form(body: RecordFile) -> bool:
    """Whether numbers touch, or the first or last line is shorter, so that this is no table."""
    head = spaced(body.head).split("\n")[:_LINES_TO_JUDGE]
    tail = spaced(body.text[-2000:]).split("\n")[len(body.text) > 2000 :]
    if not all(_NUMBERS_ONLY.match(line) for line in head if line.strip()):
        return False
    if _is_one_line(body):
        return True
    if ";" in body.head:
        return False
    if any(_TOUCHING.search(text) for text in (*head, *tail)):
        return True
    widths = [len(line.split()) for line in head + tail if _NUMBERS_ONLY.match(line)]
    counted = len(widths) > 2 and widths[0] == 2 != widths[1] and bool(_COUNT.match(head[0]))
    return counted or (len(widths) > 1 and widths[-1] < widths[0] > 2)


def _is_one_line(body: RecordFile) -> bool:
    """Whether all the samples are on one line, which is not just the first row of a table."""
    alone = body.first_line == 1 or len(spaced(body.head).split()) > _MOST_ROWS_OF_SERIES
    return alone and "\n" not in body.text.strip()


def _read_free_form(body: RecordFile, notes: list[str]) -> Iterator[Series]:
    values = read_values(body)
    refuse_cut_number(body)
    remarks = read_remarks(notes, body.source)
    if len(values) > 2 and values[0] == len(values) - 2 and 0 < values[1] < 1:
        values, remarks = values[2:], replace(remarks, dt=float(values[1]), count=len(values) - 2)
    in_pairs = are_pairs(values)
    if not in_pairs and (remarks.count == len(values) or _is_one_line(body)):
        yield wrapped_series(values, remarks, body.source)
        return
    lines, widths = line_widths(body)
    if in_pairs and sum(widths) == len(values):
        body.source.separator = " "
        table = Table(body.source, [], notes)
        yield from read_columns(paired(values, np.repeat(lines, widths), table))
        return
    width = widths[0]
    matrix = values[: len(values) // width * width].reshape(-1, width)
    odd = [row for row, found in enumerate(widths) if found != width]
    if not odd:
        body.source.separator = " "
        columns = [Column(body.source, "", column, np.array(lines)) for column in matrix.T]
        yield from read_columns(Table(body.source, columns, notes))
        return
    only_the_last = odd == [len(widths) - 1] and widths[-1] < width
    timed = len(matrix) > 3 and is_ramp(matrix[:, 0])
    if not only_the_last or timed or runs_along_rows(matrix) is False:
        raise body.source.error(
            f"This row has {widths[odd[0]]} values, and the first has {width}. Mend it, or send "
            "the file whole.",
            lines[odd[0]],
        )
    yield wrapped_series(values, remarks, body.source)
