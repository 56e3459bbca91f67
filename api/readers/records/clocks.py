"""The time step of a column of timestamps, such as 2023-02-06T01:17:32.010Z or 17:32,01."""

import re

import numpy as np

from api.readers.records.times import even_step
from api.readers.table import Column, Table
from compute.errors import InputError

_CLOCK = re.compile(
    r"(?:[0-9][0-9/.-]{5,9}[T _])?(?:([0-9]{1,2}):)?([0-9]{1,2}):([0-9]{2}(?:[.,][0-9]{1,9})?)"
    r" ?(?:Z|UTC|[+-][0-9]{2}:?[0-9]{2}|[AP]M)?",
    re.IGNORECASE,
)
_HOUR = 3600


def clock_step(table: Table) -> tuple[float | None, str]:
    """The step in s, or else why there is none. Neither, if the table has no timestamps."""
    for column in table.columns:
        if len(table) > 1 and _CLOCK.fullmatch(str(column.cells[-1])):
            return _step(column)
    return None, ""


def _step(column: Column) -> tuple[float | None, str]:
    seconds = np.full(len(column.cells), np.nan)
    for row, cell in enumerate(column.cells):
        if clock := _CLOCK.fullmatch(str(cell)):
            seconds[row] = 60 * int(clock[2]) + float(clock[3].replace(",", "."))
    # Hours and dates are left out, so that midnight and any way to write a date do no harm.
    steps = (np.diff(seconds) + _HOUR / 2) % _HOUR - _HOUR / 2
    if not (steps > 0).all():
        row = int(np.argmin(steps > 0)) + 1
        return None, column.error(row, "The timestamp is no later than the one before.").message
    try:
        return even_step(np.append(0, steps.cumsum()).round(9), column), ""
    except InputError as uneven:
        return None, uneven.message
