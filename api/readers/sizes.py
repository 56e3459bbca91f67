"""Tables that are too large, known before their cells are read."""

import re
from itertools import islice

from api.context import current
from api.problems import TooLargeError

# A cell that is not in a table of plain numbers takes some 150 bytes.
_CELLS_A_SAMPLE = 3
_LINE_WITH_A_DIGIT = re.compile(r"[0-9].*")
# Titles, totals, repeated headers and rows of blank formulas hold no points.
_ROWS_A_POINT, _SPARE_ROWS = 1.5, 1000


def check_cells(count: int, field: str) -> None:
    allowed = _CELLS_A_SAMPLE * current().limits.samples
    if count > allowed:
        raise TooLargeError(
            field, f"The table has over {allowed:,} cells. Send only the rows and columns needed."
        )


def check_rows(count: int, field: str) -> None:
    """For a lone table whose every row is a point or a storey."""
    if count > _most_rows():
        limits = current().limits
        raise TooLargeError(
            field,
            f"The table has over {_most_rows():,} rows. The limit is {limits.curve_points:,} "
            f"points (curve_points), or {limits.storeys:,} storeys. Send only the rows needed.",
        )


def check_lines(text: str, field: str) -> None:
    """The same for text, of which no more is looked at than could pass."""
    if text.count("\n") > _most_rows():
        rows = islice(_LINE_WITH_A_DIGIT.finditer(text), _most_rows() + 1)
        check_rows(sum(1 for _ in rows), field)


def _most_rows() -> int:
    limits = current().limits
    return int(_ROWS_A_POINT * max(limits.curve_points, limits.storeys)) + _SPARE_ROWS
