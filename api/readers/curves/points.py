"""What the curve readers are asked for and what they return."""

import re
from dataclasses import dataclass, replace

import numpy as np

from api.context import current
from api.readers.noted_units import noted_unit
from api.readers.table import Column, Dimension
from api.readers.unit_words import unit_size
from compute.arrays import FloatArray
from compute.pushover.cleaning import converged_steps
from compute.quantities import Quantity

FIELD = "curve"

_QUANTITIES = {Dimension.LENGTH: Quantity.DISPLACEMENT, Dimension.FORCE: Quantity.FORCE}
_OVERFLOW = re.compile(r"[+-]?(nan|inf|1\.#)", re.IGNORECASE)


@dataclass(frozen=True)
class Selection:
    """The caller's choices, for a file that is ambiguous without them."""

    x_column: str | None = None
    y_column: str | None = None
    case: str | None = None

    def without_case(self) -> "Selection":
        return replace(self, case=None)


@dataclass(frozen=True, eq=False)
class Points:
    """Displacements in m and shears in N, not yet cleaned, and the choices that gave them."""

    displacement: FloatArray
    shear: FloatArray
    selection: Selection


def unit_of(column: Column, dimension: Dimension) -> float:
    """The size of the unit in the column's header, else in a title, else of the request's."""
    size = column.size(dimension) or unit_size(noted_unit(column, dimension), dimension)
    if size is None:
        quantity = _QUANTITIES[dimension]
        unit = current().unit(quantity)
        current().sheet.warn(
            "unit-assumed",
            f"The curve file states no unit of {quantity}, so {unit.label} was taken from "
            f"units={current().units}.",
        )
        return unit.size
    return size


def values_of(*columns: Column) -> list[FloatArray]:
    """The numbers of the rows that are not empty. An overflow in the last rows is NaN."""
    count = end = len(columns[0].cells)
    if any(not isinstance(column.cells, np.ndarray) for column in columns):
        rows = [row for row in range(count) if any(c.cells[row] != "" for c in columns)]
        count = end = len(rows)
        while end and any(_OVERFLOW.match(str(c.cells[rows[end - 1]])) for c in columns):
            end -= 1
        columns = tuple(column.take(rows[:end]) for column in columns)
    if end < 2:
        raise columns[0].source.error("There are under two rows of numbers. Send the whole curve.")
    # Clipped so that the values of a diverged step can be scaled, summed and squared.
    clipped = (np.clip(column.numbers(), -1e100, 1e100) for column in columns)
    return [np.append(values, [np.nan] * (count - end)) for values in clipped]


def lead(x: FloatArray, y: FloatArray) -> float:
    """How far y runs ahead of x, from −0.5 to 0.5. Shear leads displacement once a frame yields."""
    count = min(converged_steps(x, y), converged_steps(y, x))
    across, up = (np.maximum.accumulate(np.abs(axis[:count] - axis[0])) for axis in (x, y))
    if count < 2 or across[-1] == 0 or up[-1] == 0:
        return 0.0
    return float(np.trapezoid(up / up[-1], across / across[-1])) - 0.5


def counts_steps(values: FloatArray) -> bool:
    finite = values[np.isfinite(values)]
    return len(finite) > 2 and finite[0] in (0, 1) and bool((np.diff(finite) == 1).all())
