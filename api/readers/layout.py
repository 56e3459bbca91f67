"""Which rows of a table hold its values."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from api.readers.cells import Cell, as_text, is_number, is_word
from api.readers.separators import commonest

Row = Sequence[Cell]

_WIDEST_PROBE = 64
# In a table of storeys, "Roof" may stand among numbers. In a long one such a row is a title.
_MOST_LABELLED_ROWS = 250
_BLANK = ("", "-", "--")
_SUMMARY = re.compile(r"(?:max|min|total|sum|mean|average|peak|pga|end)", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """The rows of values are `start` up to, and without, `end`."""

    start: int
    end: int
    width: int


@dataclass(frozen=True)
class _Shape:
    """The places in a row that hold numbers, words, and anything at all."""

    first: str
    width: int
    numbers: set[int]
    words: set[int]
    filled: set[int]


def find_layout(rows: Sequence[Row], *, spaced: bool) -> Layout | None:
    """Where the values lie among rows that are not empty. None if there are no numbers.

    A doubtful row next to the values counts as one of them, so that it is refused by its line
    and never dropped. `spaced` says that spaces separate the cells, so prose has many.
    """
    shapes = list(map(_shape, rows))
    valued = [index for index, shape in enumerate(shapes) if shape.numbers]
    if not valued:
        return None
    voters = [shapes[index] for index in valued[len(valued) // 2 :]]
    votes = Counter(place for shape in voters for place in shape.numbers)
    votes.subtract(place for shape in voters for place in shape.words)
    numeric = set(+votes) or voters[-1].numbers
    width = commonest(shape.width for shape in voters)
    usual = commonest(len(shape.numbers & numeric) for shape in voters)

    def is_values(index: int) -> bool:
        shape = shapes[index]
        text, figures = shape.words & numeric, shape.filled & numeric - shape.words
        if spaced and shape.width != width:
            return 2 * len(shape.words) <= len(shape.filled) and 0 not in text
        if not figures or not text or min(numeric) in figures:
            return bool(figures)
        return _is_doubtful_row(shapes, index, numeric)

    full = [
        index
        for index in valued
        if len(shapes[index].numbers & numeric) >= usual
        and not shapes[index].words & numeric
        and is_values(index)
    ] or valued
    start, end = full[0], len(rows)
    while start and is_values(start - 1):
        start -= 1
    while end - 1 > full[-1] and not is_values(end - 1):
        end -= 1
    return Layout(start, end, width)


def _shape(row: Row) -> _Shape:
    filled = {place: cell for place, cell in enumerate(row[:_WIDEST_PROBE]) if cell not in _BLANK}
    numbers = {place for place, cell in filled.items() if is_number(cell)}
    words = {place for place in filled.keys() - numbers if is_word(filled[place])}
    # (1), (2), (3) number the columns, and (1) before words a footnote. Neither is negative.
    counted = [place for n, place in enumerate(filled, 1) if filled[place] == f"({n})"]
    if counted and numbers == set(counted) and len(filled) > 1:
        numbers, words = set(), set(filled)
    return _Shape(as_text(row[0]) if row else "", len(row), numbers, words, set(filled))


def _is_doubtful_row(shapes: Sequence[_Shape], index: int, numeric: set[int]) -> bool:
    """Whether a row that starts with words, where numbers belong, is among the values.

    It is not where it is more likely "dt, 0.01", "Max, 0.3" or a header with numbers in it.
    """
    shape, is_short = shapes[index], len(shapes) <= _MOST_LABELLED_ROWS
    if index and numeric <= shapes[index - 1].words and shapes[index - 1].width <= shape.width:
        return True
    if 2 * index > len(shapes) and shapes[index - 1].numbers & numeric:
        return is_short or not _SUMMARY.match(shape.first)
    one_word = shape.words & numeric == {min(shape.filled)}
    return one_word and (is_short or any(map(str.isdigit, shape.first)))
