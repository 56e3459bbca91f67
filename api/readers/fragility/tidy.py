"""A table of results as a spreadsheet holds it, made into headers and plain columns."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from api.context import Upload, current
from api.problems import quoted
from api.readers.cells import as_text, is_number
from api.readers.columns import words
from api.readers.fragility.columns import INTENSITY, RECORD
from api.readers.summaries import (
    summary_rows,
    sums_up,
    unnamed_summary_rows,
    warn_left_out,
    without_rows,
)
from api.readers.table import Column, Table, read_tables
from api.readers.text import subject
from compute.errors import InputError

_CELL_UNITS = ("%", "g")
_MOST_ROW_LABELS = 5000


def one_table(uploads: Sequence[Upload], field: str, wanted: str) -> Table:
    if len(uploads) > 1:
        raise InputError(field, f"There are {len(uploads)} files. Send one table, with {wanted}.")
    tables = read_tables(uploads, field)
    named = [table for table in tables if table.find_all(*INTENSITY) and len(table) > 1]
    if len(tables) > 1 and len(named) != 1:
        names = "; ".join(table.name for table in tables[:5])
        raise InputError(
            field, f"{subject(uploads[0])} holds several tables ({names}). Send only one."
        )
    (table,) = named or tables
    warn_left_out([other.name for other in tables if other is not table])
    current().limits.check("curve_points", len(table), field)
    return table


def only_results(table: Table) -> Table:
    """With its series in columns, and without the rows that sum up the others."""
    for note in table.notes[-2:]:
        is_header = re.search("[,;\t]", note) and _names_intensity(note)
        if is_header and len(table.columns) > 1 and not table.find_all(*INTENSITY):
            raise table.error(
                f"{quoted(note)} seems to be the header, and the row after it lacks a number. "
                "Mend that row, or remove it."
            )
    warn_left_out(table.footer)
    table = with_plain_cells(_headed(table))
    table = without_rows(table, summary_rows(table))
    return without_rows(table, unnamed_summary_rows(table))


def only_records(table: Table) -> Table:
    """A table with a column for each record, without those that sum up the others."""
    summaries = [column for column in table.columns if sums_up(column.header)]
    if len(table.columns) - len(summaries) < 2:
        return table
    warn_left_out([column.header for column in summaries])
    return replace(table, columns=[each for each in table.columns if each not in summaries])


def without_details(tables: Sequence[Table]) -> list[Table]:
    """Without sheets of a few named figures, where another names its intensities."""
    named = [table for table in tables if table.find_all(*INTENSITY) and len(table.columns) > 1]
    details = [
        table
        for table in (tables if named else ())
        if table.columns[0].is_text and len(table.numeric_columns) == 1 and table not in named
    ]
    warn_left_out([table.name for table in details])
    return [table for table in tables if table not in details]


def only_result_tables(tables: Sequence[Table]) -> list[Table]:
    """Without the sheets or files that are named as statistics, such as Median."""
    titles = [re.sub(r"^.*[\[/]|\]$|\.\w{3,4}$", "", table.name) for table in tables]
    kept = [table for table, title in zip(tables, titles, strict=True) if not sums_up(title)]
    if len(kept) < 2:
        return list(tables)
    warn_left_out([table.name for table in tables if table not in kept])
    return kept


def with_plain_cells(table: Table) -> Table:
    """With a unit that every number of a column carries, as in 0.2g or 1.5%, in its header."""
    return replace(table, columns=[_without_cell_unit(column) for column in table.columns])


def _without_cell_unit(column: Column) -> Column:
    if isinstance(column.cells, np.ndarray):
        return column
    for unit in _CELL_UNITS:
        if not any(text.endswith(unit) for text in column.texts[:3]):
            continue
        bare = [text.removesuffix(unit).rstrip() for text in column.texts]
        numbers = [row for row, text in enumerate(bare) if is_number(text) and text != "0"]
        if numbers and all(column.texts[row].endswith(unit) for row in numbers):
            return replace(column, cells=bare, unit_cell=unit)
    return column


def _headed(table: Table) -> Table:
    """A first row of record numbers or of intensities is a header, though it reads as values."""
    first = table.columns[0]
    if table.has_header or len(table.columns) < 3 or len(table) < 3:
        return table
    corner = as_text(first.cells[0])
    heads_records = bool(corner) and set(words(corner[:200]).split()) <= {*RECORD, "no", "ground"}
    if corner and not heads_records and not _names_intensity(corner):
        return table
    top = [as_text(column.cells[0]) for column in table.columns]
    body = table.take(range(1, len(table)))
    labels = body.columns[0].texts
    if heads_records or body.columns[0].is_text:
        is_turned = len(set(labels)) == len(labels) <= _MOST_ROW_LABELS and _rise(top[1:])
        if not is_turned:
            return table
        # The label makes `transposed` set the first column apart, whatever it holds.
        labelled = [replace(first, cells=["label"] * len(table)), *table.columns[1:]]
        intensity = corner if _names_intensity(corner) else "im"
        return _named(replace(table, columns=labelled).transposed(), [intensity, *labels])
    if all(map(str.isdigit, top[1:])) and not all(map(str.isdigit, labels)):
        return _named(body, [corner, *top[1:]])
    return table


def _named(table: Table, headers: Sequence[str]) -> Table:
    named = zip(table.columns, headers, strict=True)
    return replace(table, columns=[replace(column, header=name) for column, name in named])


def _rise(cells: Sequence[str]) -> bool:
    numerals = [cell.removesuffix("g").strip().replace(",", ".") for cell in cells]
    if not all(re.fullmatch(r"[0-9]*\.?[0-9]+", numeral) for numeral in numerals):
        return False
    return bool((np.diff(np.array(numerals, dtype=float)) > 0).all())


def _names_intensity(text: str) -> bool:
    return bool(set(words(text[:500]).split()) & set(INTENSITY))
