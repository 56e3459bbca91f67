"""The cells of an XLSX workbook."""

import io
import warnings
from dataclasses import dataclass
from typing import Any

from api.context import Upload, current
from api.problems import UnreadableError
from api.readers.cells import Cell, joined
from api.readers.number_formats import as_shown
from api.readers.sizes import RowLimit, check_cells
from api.readers.text import subject, western
from api.readers.workbook_parts import WorkbookParts
from compute.errors import InputError

# Styles and extensions that openpyxl drops do not touch the values.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")

_LAST_ROW = 1_048_576
# A shared string counts against the limit on a body at each use, unless it is as short as a label.
_SHORT_TEXT = 100


@dataclass(frozen=True)
class Sheet:
    """The rows that are not empty, with their numbers."""

    title: str
    lines: list[int]
    rows: list[list[Cell]]

    def text(self, rows: int | None = None) -> str:
        """The first rows, or all, as lines of text that keep their numbers."""
        by_line = dict(zip(self.lines[:rows], self.rows, strict=False))
        return "\n".join(joined(by_line.get(line, ())) for line in range(1, max(by_line) + 1))


def read_sheets(upload: Upload, field: str, *, rows: RowLimit | None = None) -> list[Sheet]:
    """The visible sheets that hold anything. The workbook must have been through `unpack`.

    A lone sheet is held to `rows`.
    """
    try:
        parts = WorkbookParts(upload.content, field)
        book = _load(upload, parts)
        if rows and len(parts.filled_rows) == 1:
            rows.check(parts.filled_rows[0], field)
        parts.admit()
        reader = _Reader(field)
        sheets = [reader.sheet(each) for each in book.worksheets if each.sheet_state == "visible"]
    except Exception as error:  # openpyxl has no error of its own for a damaged part.
        for refusal in (error, error.__cause__):
            if isinstance(refusal, InputError):
                raise refusal from None
        raise UnreadableError(
            field, f"{subject(upload)} is a damaged workbook. Save it again, as XLSX or CSV."
        ) from None
    return [sheet for sheet in sheets if sheet.rows]


def _load(upload: Upload, parts: WorkbookParts) -> Any:
    # A fifth of a second, which most processes never need to spend.
    from openpyxl.reader.excel import ExcelReader

    loader = ExcelReader(
        io.BytesIO(upload.content), read_only=True, data_only=True, keep_links=False
    )
    loader.archive = parts
    loader.read()
    return loader.wb


class _Reader:
    """Counts what the sheets of a workbook come to, since one short cell can stand for much."""

    def __init__(self, field: str) -> None:
        self._field = field
        self._cells = self._characters = 0

    def sheet(self, worksheet: Any) -> Sheet:
        worksheet.reset_dimensions()  # some programs declare a size that is wrong
        sheet = Sheet(worksheet.title, [], [])
        for line, cells in enumerate(worksheet.iter_rows(), start=1):
            if line > _LAST_ROW:
                raise ValueError("A row is past the last of a sheet.")
            if not cells:
                continue
            self._cells += len(cells) + 1
            check_cells(self._cells, self._field)
            row = ["" if cell.value is None else self._cell(cell) for cell in cells]
            if row.count("") < len(row):
                sheet.lines.append(line)
                sheet.rows.append(row)
        return sheet

    def _cell(self, cell: Any) -> Cell:
        value = cell.value
        if isinstance(value, int | float) and not isinstance(value, bool):
            return as_shown(float(value), _number_format(cell))
        text = str(value)
        if len(text) > _SHORT_TEXT:
            self._characters += len(text)
            current().limits.check("body_bytes", self._characters, self._field)
        return western(text).strip()


def _number_format(cell: Any) -> str:
    try:
        return str(cell.number_format) if cell.has_style else ""
    except LookupError:  # some programs name a style that they do not write
        return ""
