"""A workbook's number formats that show something other than the stored value.

A header speaks of what its writer saw, as a CSV file saved from the same sheet does.
"""

import re
from dataclasses import replace
from functools import lru_cache

from api.readers.columns import Column
from api.readers.noted_units import is_in_percent
from api.readers.unit_words import dimension_of

# ECMA-376, part 1, 18.8.31: text in quotes or after \, then padding, fills, colours and locales.
_NO_CODE = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_THOUSANDS = re.compile(r"[0#?](,+)[^0#?]*$")


class _Marked(float):
    """A number that the sheet shows with a unit, or with % for a fraction."""

    __slots__ = ("mark",)
    mark: str


def as_shown(value: float, number_format: str) -> float:
    """With every digit, though the sheet may round them."""
    divisor, mark = _divisor_and_mark(number_format[:255])
    if not mark:
        return value / divisor
    marked = _Marked(value / divisor)
    marked.mark = mark
    return marked


def with_marks_applied(column: Column) -> Column:
    """Cells shown as percent are fractions already, so they only change where a header says %."""
    marks = {getattr(cell, "mark", "") for cell in column.cells if isinstance(cell, float) and cell}
    has_unit = dimension_of(column.unit) is not None
    if "%" in marks and is_in_percent(column):
        cells = [100 * c if isinstance(c, _Marked) and c.mark == "%" else c for c in column.cells]
        return replace(column, cells=cells, unit_cell=column.unit if has_unit else "%")
    if len(marks) == 1 and not has_unit and dimension_of(mark := marks.pop()):
        return replace(column, unit_cell=mark)
    return column


@lru_cache(maxsize=256)
def _divisor_and_mark(number_format: str) -> tuple[float, str]:
    of_positives = number_format.partition(";")[0]
    codes = _NO_CODE.sub("", of_positives)
    text = "".join(map("".join, _NO_CODE.findall(of_positives))).strip()
    commas = len(scaled[1]) if (scaled := _THOUSANDS.search(codes)) else 0
    # In 3,150k or 3.15M the letter makes up for the commas.
    if commas and text and (len(text) == 1 or not dimension_of(text)):
        return 1.0, ""
    return 1000.0 ** min(commas, 4), "%" if "%" in codes else text * bool(dimension_of(text))
