"""The one reader of tables: text with any separator, or the sheets of a workbook.

    (table,) = read_tables([upload], "curve")
    column = table.find("base shear", "base force", "vb")
    newtons = column.numbers() * (column.size(Dimension.FORCE) or default_size)

Cells become numbers only when asked for, so a column that nobody needs may hold anything.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from api.context import Upload
from api.problems import quoted
from api.readers.archives import is_zip, unpack
from api.readers.cells import as_text
from api.readers.columns import Column, Lines, Source, words
from api.readers.grids import Grid, sheet_grid, text_grid
from api.readers.number_formats import with_marks_applied
from api.readers.sizes import POINTS, RowLimit
from api.readers.suffixes import with_units_apart
from api.readers.text import decode, label
from api.readers.unit_words import Dimension
from api.readers.workbooks import Sheet, read_sheets
from compute.errors import InputError

__all__ = ["Column", "Dimension", "Table", "read_tables", "text_table"]


@dataclass(frozen=True)
class Table:
    """Columns of one length, without empty rows and columns.

    `notes` are the titles and comments above the header, and `footer` the text below the values.
    """

    source: Source
    columns: Sequence[Column]
    notes: Sequence[str] = ()
    footer: Sequence[str] = ()

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def name(self) -> str:
        """The file's name, and the sheet's if there are several. Empty for a raw body."""
        return self.source.name

    @property
    def lines(self) -> Lines:
        return self.columns[0].lines

    @property
    def has_header(self) -> bool:
        return any(column.header for column in self.columns)

    @property
    def numeric_columns(self) -> list[Column]:
        return [column for column in self.columns if column.is_numeric]

    def find_all(self, *phrases: str, without: Sequence[str] = ()) -> list[Column]:
        """The columns whose header has one of the phrases, and none of `without`, as whole words.

        Case, punctuation and a unit in brackets do not count.
        """
        wanted, unwanted = ([f" {words(each)} " for each in group] for group in (phrases, without))
        return [
            column
            for column in self.columns
            if any(phrase in f" {column.name} " for phrase in wanted)
            and not any(phrase in f" {column.name} " for phrase in unwanted)
        ]

    def find(self, *phrases: str, without: Sequence[str] = ()) -> Column | None:
        """The column for the first phrase that has one. A whole header beats a part of one.

        Two columns that fit equally well are refused.
        """
        exact = (
            [c for c in self.find_all(phrase, without=without) if c.name == words(phrase)]
            for phrase in phrases
        )
        partial = (self.find_all(phrase, without=without) for phrase in phrases)
        found = next(filter(None, exact), None) or next(filter(None, partial), [])
        if len(found) > 1:
            raise self.error(
                f"Columns {quoted(found[0].header)} and {quoted(found[1].header)} could both be "
                f"the {phrases[0]}. Remove or rename one."
            )
        return found[0] if found else None

    def take(self, rows: Sequence[int]) -> "Table":
        """Some rows, by their places from 0."""
        return replace(self, columns=[column.take(rows) for column in self.columns])

    def transposed(self) -> "Table":
        """The rows as columns. A first column of text gives the headers; a header is dropped."""
        labelled = not self.columns[0].is_numeric and len(self.columns) > 1
        headers = self.columns[0].texts if labelled else [""] * len(self)
        rows = zip(*(column.cells for column in self.columns[labelled:]), strict=True)
        columns = [
            Column(self.source, header, row, np.full(len(row), line))
            for header, row, line in zip(headers, rows, self.lines, strict=True)
        ]
        return replace(self, columns=columns)

    def error(self, message: str, row: int | None = None) -> InputError:
        """A refusal that names the file, and the line of a row if one is given."""
        return self.source.error(message, None if row is None else int(self.lines[row]))


def read_tables(
    uploads: Sequence[Upload], field: str = "file", *, rows: RowLimit | None = POINTS
) -> list[Table]:
    """A table for each text file and for each sheet that has numbers. Zips are opened.

    A lone table that has too many `rows` is refused before it is read.
    """
    files = unpack(uploads, field)
    rows = rows if len(files) == 1 else None
    return [table for upload in files for table in _file_tables(upload, field, rows)]


def _file_tables(upload: Upload, field: str, rows: RowLimit | None) -> list[Table]:
    if is_zip(upload.content):
        return workbook_tables(read_sheets(upload, field, rows=rows), upload, field)
    text = decode(upload, field)
    if rows:
        rows.check_text(text, field)
    return [text_table(text, upload.name, field)]


def workbook_tables(sheets: Sequence[Sheet], upload: Upload, field: str) -> list[Table]:
    tables = []
    for sheet in sheets:
        name = f"{upload.name} [{sheet.title}]".strip() if len(sheets) > 1 else upload.name
        source = Source(name, field)
        if grid := sheet_grid(sheet, source):
            tables.append(_table(grid, source))
    if not tables:
        raise InputError(
            field,
            f"No sheet of {label(upload)} has numbers. If they are formulas, open the workbook "
            "in a spreadsheet and save it, so that their values are stored.",
        )
    return tables


def text_table(text: str, name: str, field: str = "file") -> Table:
    """The table in text that `decode` gave."""
    source = Source(name, field)
    grid = text_grid(text, source)
    if grid is None:
        raise source.error("No rows of numbers were found. Send a table, as text, CSV or XLSX.")
    return _table(grid, source)


def _table(grid: Grid, source: Source) -> Table:
    headers, units = (
        [*map(as_text, row), *[""] * len(grid.columns)]
        for row in (grid.heading.header, grid.heading.units)
    )
    columns = [
        Column(source, header, cells, grid.lines, unit)
        for cells, header, unit in zip(grid.columns, headers, units, strict=False)
        if isinstance(cells, np.ndarray) or cells.count("") < len(cells)
    ]
    columns = list(with_units_apart(columns))
    source.cells = [each.cells for each in columns if not isinstance(each.cells, np.ndarray)]
    source.remarks = [line[:300] for line in [*grid.heading.notes[:20], *grid.footer[:20]]]
    if not source.separator:
        columns = list(map(with_marks_applied, columns))
    return Table(source, columns, grid.heading.notes, grid.footer)
