"""The rows of one storey table, put in order from the lowest, without its base and its total."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from api.context import current
from api.problems import quoted
from api.readers.cells import is_number
from api.readers.storeys import columns, labels
from api.readers.storeys.results import result_values
from api.readers.summaries import is_total, sums_up
from api.readers.table import Column, Table
from compute.arrays import FloatArray

BOTTOM_FIRST, TOP_FIRST = "bottom-first", "top-first"

_LOWEST_LIKELY_STOREY = 2.0
_ROUNDING = 0.01


@dataclass(frozen=True)
class Rows:
    """In m and N. A column that the table lacks is None; `names` are then empty."""

    table: Table
    names: list[str]
    heights: FloatArray | None
    elevations: FloatArray | None
    weights: FloatArray | None
    results: dict[str, FloatArray]

    def take(self, rows: list[int]) -> "Rows":
        if not rows:
            raise self.table.error("No row is a storey above the base. Add one for each storey.")
        heights, elevations, weights = (
            None if values is None else values[rows]
            for values in (self.heights, self.elevations, self.weights)
        )
        names = [self.names[row] for row in rows]
        results = {name: values[rows] for name, values in self.results.items()}
        return Rows(self.table.take(rows), names, heights, elevations, weights, results)


def read_rows(
    table: Table, found: columns.StoreyColumns, results: Mapping[str, Column], order: str | None
) -> Rows:
    # With room for a base and a total.
    current().limits.check("storeys", len(table) - 2, table.source.field)
    _check_footer(table)
    # A total's other cells may hold anything, so it goes before they are read as numbers.
    totals = _summary_rows(table, found.label)
    kept = [row for row in range(len(table)) if row not in totals]
    if not kept:
        raise table.error("No row is a storey. Add one for each storey.")
    rows = Rows(
        table.take(kept),
        found.label.take(kept).texts if found.label else [""] * len(kept),
        columns.lengths(found.height.take(kept)) if found.height else None,
        columns.lengths(found.elevation.take(kept)) if found.elevation else None,
        columns.weights(found.weight.take(kept), is_mass=found.is_mass) if found.weight else None,
        {name: result_values(name, column.take(kept)) for name, column in results.items()},
    )
    rows = _without_sum(_without_sum(rows, len(kept) - 1), 0)
    _refuse_grouped(rows)
    if rows.elevations is not None:
        rows = _by_elevation(rows, rows.elevations, order)
    else:
        rows = _by_name(rows, order)
        if rows.heights is not None and not found.height_is_explicit:
            _refuse_heights_from_base(rows, rows.heights)
    _check_values(rows)
    return rows


def _summary_rows(table: Table, label: Column | None) -> set[int]:
    """The rows that are named as a total, or as a statistic such as Average."""
    names = label.texts if label else []
    unranked = [row for row, rank in enumerate(labels.ranks(names)) if rank is None]
    # Where no name is a storey's, the column may hold remarks, such as "minimum".
    statistics = {row for row in unranked if sums_up(names[row]) and len(unranked) < len(names)}
    for row in sorted(statistics):
        if not is_total(names[row]):
            current().sheet.warn("row-left-out", f"{quoted(names[row])} was taken for no storey.")
    first = [*table.columns[:3], *filter(None, [label])]
    return statistics | {r for c in first for r, text in enumerate(c.texts) if is_total(text)}


def _check_values(rows: Rows) -> None:
    for name, result in rows.results.items():
        signed = name in ("displacements", "drifts", "shears")
        sound = np.isfinite(result) if signed else result >= 0
        if name in ("stiffnesses", "shears"):
            sound &= result != 0
        if not sound.all():
            raise rows.table.error(
                f"The value for {name} is missing or out of range. Give each storey its own, or "
                "remove the column.",
                int(np.argmin(sound)),
            )
    for name, values in (("height", rows.heights), ("weight", rows.weights)):
        if values is not None and not (values > 0).all():
            raise rows.table.error(
                f"The storey's {name} is missing, zero or negative. Give one above 0, or name the "
                "row Base or Total if it is no storey.",
                int(np.argmin(values > 0)),
            )


def look_like_elevations(heights: FloatArray) -> bool:
    """Whether each height is a whole storey above the one before, upwards or downwards."""
    rises = (heights[1:] - heights[:-1]).tolist()
    return len(rises) > 1 and max(min(rises), -max(rises)) >= _LOWEST_LIKELY_STOREY


def _check_footer(table: Table) -> None:
    """A last storey with words among its numbers passes for text below the table."""
    for line in table.footer:
        first, *others = re.split(r'[\s,;|"]+', line.strip('"'))
        if sums_up(first) or not any(map(is_number, others)):
            continue
        if labels.ranks([first]) != [None]:
            raise table.error(f"The row {quoted(line)} could not be read. Give it plain numbers.")
        current().sheet.warn("row-left-out", f"{quoted(line)} was taken for a note, not a storey.")


def _without_sum(rows: Rows, row: int) -> Rows:
    """Without a row that is the sum of the others, whatever it is called, if not as a storey."""
    others = [each for each in range(len(rows.names)) if each != row]

    def is_sum(values: FloatArray | None, rounding: float) -> bool:
        return values is not None and bool(
            np.isclose(values[row], np.nansum(values[others]), rtol=rounding)
        )

    if len(others) < 2 or labels.ranks([rows.names[row]]) != [None]:
        return rows
    lengths = rows.heights if rows.elevations is None else rows.elevations
    lacks_length = lengths is not None and not lengths[row] > 0
    lacks_name = any(rows.names) and not rows.names[row]
    only_weights = lengths is None and bool(rows.names[row]) and len(others) > 3
    # A podium may weigh as much as the floors above it, but is not as tall as they are too.
    if not (is_sum(rows.heights, 1e-3) and is_sum(rows.weights, 1e-3)):
        is_no_floor = lacks_length or lacks_name or only_weights
        if not (is_sum(rows.weights, 1e-4) and is_no_floor):
            return rows
    current().sheet.warn(
        "row-left-out", f"Line {rows.table.lines[row]} is the sum of the others, and was left out."
    )
    return rows.take(others)


def _refuse_grouped(rows: Rows) -> None:
    for row, (name, rank) in enumerate(zip(rows.names, labels.ranks(rows.names), strict=True)):
        if labels.is_range(name) and rows.elevations is None:
            raise rows.table.error(
                f"{quoted(name)} seems to stand for several storeys. Give each its own row.", row
            )
        if rank is not None and name in rows.names[:row]:
            raise rows.table.error(
                f"Storey {quoted(name)} is listed twice. Keep one row for each storey, with the "
                "whole weight of its floor.",
                row,
            )


def _by_elevation(rows: Rows, elevations: FloatArray, order: str | None) -> Rows:
    elevations = np.where(
        np.isnan(elevations) & np.array([labels.is_base(name) for name in rows.names]),
        0.0,
        elevations,
    )
    if not np.isfinite(elevations).all():
        row = int(np.argmin(np.isfinite(elevations)))
        raise rows.table.error("The elevation is missing. Fill it, or remove the row.", row)
    ascending = np.argsort(elevations, kind="stable").tolist()
    if order and ascending != _in_order(len(ascending), order):
        raise rows.table.error(f"The elevations are not {order}. Leave storey_order out.")
    rows, elevations = rows.take(ascending), elevations[ascending]
    rises = np.diff(elevations)
    if (rises == 0).any():
        raise rows.table.error(
            "Two rows have this elevation. Keep one row a floor; if the column holds storey "
            "heights, head it height.",
            int(np.argmin(rises)) + 1,
        )
    if rows.heights is not None:
        _check_agreement(rows, rows.heights, rises)
        return _without_base(rows) if _starts_at_base(rows) else rows
    weightless = rows.weights is not None and not rows.weights[0] > 0
    if labels.is_base(rows.names[0]) or elevations[0] == 0 or (weightless and elevations[0] < 0):
        return replace(_without_base(rows), heights=rises)
    first_is_odd = len(rises) > 0 and elevations[0] > 5 * rises.max()
    if elevations[0] < 0 or first_is_odd:
        raise rows.table.error(
            f"The lowest floor is at {elevations[0]:g} m, so the base is not at 0. Add a row "
            "named Base with its elevation.",
            0,
        )
    _refuse_inner_base(rows)
    return replace(rows, heights=np.diff(elevations, prepend=0.0))


def _check_agreement(rows: Rows, heights: FloatArray, rises: FloatArray) -> None:
    """Elevations may be those of the storeys' tops or of their feet."""
    agree = np.isclose(rises, heights[1:], rtol=_ROUNDING)
    if not agree.all() and not np.allclose(rises, heights[:-1], rtol=_ROUNDING):
        row = int(np.argmin(agree)) + 1
        raise rows.table.error(
            f"The height is {heights[row]:g} m, but the elevations differ by {rises[row - 1]:g} m. "
            "Correct one column, or remove it.",
            row,
        )


def _by_name(rows: Rows, order: str | None) -> Rows:
    count = len(rows.names)
    ascending = _in_order(count, order) if order else labels.order_shown(labels.ranks(rows.names))
    if ascending is None:
        ascending = _in_order(count, _unnamed_order(rows))
    rows = rows.take(ascending)
    if _starts_at_base(rows):
        return _without_base(rows)
    _refuse_inner_base(rows)
    return rows


def _unnamed_order(rows: Rows) -> str:
    """The order of rows whose names do not show it."""
    if _is_empty(rows, -1):
        return TOP_FIRST
    if len(rows.names) == 1 or _is_empty(rows, 0):
        return BOTTOM_FIRST
    if "displacements" in rows.results:
        growth = np.diff(abs(rows.results["displacements"]))
        if (growth > 0).all() or (growth < 0).all():
            return BOTTOM_FIRST if growth[0] > 0 else TOP_FIRST
    cure = "Number the storeys, add elevations, or send storey_order."
    # A roof is usually lighter, and a first storey taller and stiffer.
    telling = (rows.weights, rows.heights, rows.results.get("stiffnesses"))
    if not current().shows_warnings and any(v is not None and v[0] < v[-1] for v in telling):
        raise rows.table.error(f"The first row may be the roof, but nothing shows that. {cure}")
    current().sheet.warn(
        "order-assumed",
        "Nothing in the table shows its order, so the first row was taken as the lowest storey. "
        f"{cure}",
    )
    return BOTTOM_FIRST


def _in_order(count: int, order: str) -> list[int]:
    return list(range(count))[:: -1 if order == TOP_FIRST else 1]


def _is_empty(rows: Rows, row: int) -> bool:
    given = [values[row] for values in (rows.heights, rows.weights) if values is not None]
    given = given or [values[row] for values in rows.results.values()]
    return all(value == 0 or np.isnan(value) for value in given)


def _starts_at_base(rows: Rows) -> bool:
    name = rows.names[0]
    if rows.heights is not None and rows.heights[0] > 0:
        if labels.is_base(name):
            raise rows.table.error(
                "The base has a height. Give each floor the height of the storey below it.", 0
            )
        return False
    at_ground = rows.heights is not None and labels.ranks([name]) == [0]
    at_zero = rows.elevations is not None and rows.elevations[0] == 0
    return labels.is_base(name) or at_ground or at_zero or (not name and _is_empty(rows, 0))


def _without_base(rows: Rows) -> Rows:
    if rows.weights is not None and rows.weights[0] > 0:
        current().sheet.warn(
            "row-left-out",
            f"Line {rows.table.lines[0]} is at the base, so its weight was left out. Each row "
            "should give a floor with the storey below it.",
        )
    above = rows.take(list(range(1, len(rows.names))))
    _refuse_inner_base(above)
    if "displacements" in rows.results:
        above.results["displacements"] -= np.nan_to_num(rows.results["displacements"][0])
    return above


def _refuse_inner_base(rows: Rows) -> None:
    for row, name in enumerate(rows.names):
        if labels.is_base(name):
            raise rows.table.error("The base is not the lowest row. Remove those below it.", row)


def _refuse_heights_from_base(rows: Rows, heights: FloatArray) -> None:
    if look_like_elevations(heights):
        raise rows.table.error(
            "The heights grow by a storey from row to row, as elevations do. Head the column "
            "elevation if they are measured from the base, and storey height if not."
        )
