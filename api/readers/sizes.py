"""Tables that are too large, known before their cells are read."""

import re
from dataclasses import dataclass
from itertools import islice

from api.context import current
from api.problems import TooLargeError

# Of a cell that is not in a table of plain numbers.
_SECONDS_A_CELL, _BYTES_A_CELL = 8e-7, 150
_CELLS_A_SAMPLE = 3
_LINE_WITH_A_DIGIT = re.compile(r"[0-9].*")
_SPARE_ROWS = 1000


@dataclass(frozen=True)
class RowLimit:
    """A lone table is sure to be past `limit` with more rows than `rows_each` times that."""

    limit: str
    rows_each: float

    def check(self, rows: int, field: str) -> None:
        if rows > self._most():
            limits = current().limits
            also = f", or {limits.storeys:,} (storeys)" if field == "storeys" else ""
            raise TooLargeError(
                field,
                f"The table has over {self._most():,} rows, which is past the limit of "
                f"{getattr(limits, self.limit):,} ({self.limit}){also}. Send only the rows needed.",
            )

    def check_text(self, text: str, field: str) -> None:
        """No more of it is looked at than could pass."""
        if text.count("\n") > self._most():
            rows = islice(_LINE_WITH_A_DIGIT.finditer(text), self._most() + 1)
            self.check(sum(1 for _ in rows), field)

    def _most(self) -> int:
        return int(self.rows_each * getattr(current().limits, self.limit)) + _SPARE_ROWS


# With room for repeated headers, totals and rows of blank formulas.
POINTS = RowLimit("curve_points", 1.5)
# For a table of two columns or more, whose every cell counts as a sample.
CELLS = RowLimit("samples", 0.55)


def check_cells(count: int, field: str) -> None:
    allowed = _CELLS_A_SAMPLE * current().limits.samples
    if count > allowed:
        raise TooLargeError(
            field, f"The table has over {allowed:,} cells. Send only the rows and columns needed."
        )


def admit_cells(count: int) -> None:
    engine = current().runtime.engine
    engine.admit(count * _SECONDS_A_CELL)
    engine.hold(count * _BYTES_A_CELL)
