"""Pushover curves as analysis programs and spreadsheets export them."""

from collections.abc import Sequence

from api.context import Upload
from api.json_body import is_json_object
from api.problems import quoted
from api.readers.curves import csi_tables, opensees, saved_reply, spreadsheet
from api.readers.curves.cases import choose_case
from api.readers.curves.points import FIELD, Points, Selection
from api.readers.sizes import POINTS
from api.readers.table import Table, read_tables
from compute.errors import InputError

__all__ = ["FIELD", "Points", "Selection", "read_curve"]


def read_curve(uploads: Sequence[Upload], selection: Selection) -> Points:
    """The points of the one curve in these files, as they stand there, in m and N."""
    if len(uploads) == 1 and is_json_object(uploads[0].content):
        return saved_reply.read(uploads[0], selection)
    tables = read_tables(uploads, FIELD, rows=POINTS if selection.case is None else None)
    if len(tables) == 1:
        return spreadsheet.read(tables[0], selection)
    curves = [table for table in tables if spreadsheet.holds_curve(table, selection)]
    if not curves and (pair := csi_tables.find_pair(tables)):
        return csi_tables.read(*pair, selection)
    if not curves and len(tables) == 2 and opensees.is_pair(*tables):
        return opensees.read(*tables, selection=selection)
    return _read_one_of(curves or tables, selection)


def _read_one_of(tables: Sequence[Table], selection: Selection) -> Points:
    names = [table.name for table in tables]
    if len(tables) == 1:
        table, is_named = tables[0], selection.case in (names[0], _sheet_title(names[0]))
        return spreadsheet.read(table, selection.without_case() if is_named else selection)
    if len(set(names)) < len(names):
        raise InputError(
            FIELD, f"Several tables are named {quoted(max(names, key=names.count))}. Send one."
        )
    titles = [_sheet_title(name) for name in names]
    names = titles if len(set(titles)) == len(titles) else names
    chosen = choose_case(names, selection.case, "tables")
    return spreadsheet.read(tables[names.index(chosen)], selection.without_case())


def _sheet_title(name: str) -> str:
    return name.rpartition("[")[2].removesuffix("]") if name.endswith("]") else name
