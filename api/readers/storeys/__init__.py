"""Storey tables: text, CSV or XLSX, as people and analysis programs lay them out."""

from collections.abc import Sequence

from api.context import Upload
from api.readers.storeys.columns import StoreyColumns, find_columns
from api.readers.storeys.results import find_results
from api.readers.storeys.rows import Rows, read_rows
from api.readers.table import Column, Table, read_tables
from compute.arrays import FloatArray
from compute.errors import InputError


def read_storeys(
    uploads: Sequence[Upload],
    order: str | None,
    wanted: Sequence[str] = (),
    direction: str | None = None,
) -> dict[str, FloatArray]:
    """Whichever of `heights`, `weights` and the `wanted` lists the files give, lowest first.

    Values are in m and N. They may be in different sheets or files, as ETABS exports them.
    """
    lists: dict[str, FloatArray] = {}
    sources: dict[str, Rows] = {}
    for table, columns, results in _useful(read_tables(uploads, "storeys"), wanted, direction):
        rows = read_rows(table, columns, results, order)
        given = {"heights": rows.heights, "weights": rows.weights, **rows.results}
        if results and not columns.weight and "heights" in lists:
            # Tables of results repeat the elevations.
            del given["heights"]
        for name, values in given.items():
            if values is None:
                continue
            if sources.setdefault(name, rows) is not rows:
                raise InputError(
                    "storeys",
                    f"{sources[name].table.name} and {table.name} both give {name}. Send one.",
                )
            lists[name] = abs(values) if name == "shears" else values
    _check_same_storeys(list(sources.values()))
    return lists


def _useful(
    tables: Sequence[Table], wanted: Sequence[str], direction: str | None
) -> list[tuple[Table, StoreyColumns, dict[str, Column]]]:
    """The tables to read, with their columns. Those of results alone come last."""
    results = [find_results(table, wanted, direction) for table in tables]
    found = [
        (t, find_columns(t, list(r.values())), r) for t, r in zip(tables, results, strict=True)
    ]
    complete = [(t, c, r) for t, c, r in found if c.weight and (c.height or c.elevation)]
    complete = [each for each in complete if each[0].has_header] or complete
    useful = complete or [
        (t, c, r) for t, c, r in found if c.weight or (not r and (c.height or c.elevation))
    ]
    useful += [(t, c, r) for t, c, r in found if r and not c.weight]
    if not useful:
        headers = ", ".join(
            column.header[:30] for column in tables[0].columns[:12] if column.header
        )
        raise tables[0].error(
            f"No column gives heights or weights{f' (found: {headers})' if headers else ''}. Head "
            "one height or elevation and another weight or mass, each with its unit, as in "
            "storey, height (m), weight (kN)."
        )
    return useful


def _check_same_storeys(sources: Sequence[Rows]) -> None:
    named = [rows for rows in sources if any(rows.names)]
    for rows in named[1:]:
        if rows.names != named[0].names:
            raise InputError(
                "storeys",
                f"{named[0].table.name} and {rows.table.name} list different storeys. Give both "
                "the same rows, or join them in one table.",
            )
