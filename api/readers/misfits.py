"""Rows of text that do not fit their header, so that values would go under the wrong name."""

import re
from collections.abc import Sequence

import numpy as np

from api.problems import quoted
from api.readers.cells import Cell, as_text, is_number, is_word, to_number
from api.readers.columns import Lines, Source
from api.readers.layout import Row
from api.readers.separators import split
from compute.arrays import FloatArray

Columns = Sequence[Sequence[Cell] | FloatArray]

_SPLIT_GROUP = re.compile(r",(?=[0-9]{3}(?![0-9]))")
_GROUPED = re.compile(r"(?<![0-9.])[0-9]{1,3},[0-9]{3}(?![0-9])")
_NAMES_A_COUNT = re.compile(
    r"\W*$|.*(?:\b(?:n|no|i|id|gm|eq|t)\b|num|step|ind|row|run|rec|stor|level|floor|time|name"
    r"|ردیف|گام|طبقه|رکورد)",
    re.IGNORECASE,
)
_ROWS_TO_JUDGE = 200


def refuse_stray_last_row(text: Sequence[str], end: int, width: int, source: Source) -> None:
    """A last row that spaces separate, unlike the others, would pass for a note."""
    cells = text[end].split() if end < len(text) else []
    if len(cells) == width > 1 and all(map(is_number, cells)):
        raise source.error(
            f"{quoted(text[end])} is not separated as the rows above it are. Mend it.", end + 1
        )


def refuse_extra_cells(
    columns: Columns, header: Row, lines: Lines, text: Sequence[str], source: Source
) -> None:
    """`lines` are the numbers of the rows of values in `text`."""
    width = len(header) or text[lines[0] - 1].count(",") + 1
    if len(columns) <= width:
        return
    if header and _has_unnamed_count(columns, header):
        raise source.error(
            f"The header has {width} names and this row has more cells, the first of which "
            "counts the rows. Give that column a name too.",
            lines[0],
        )
    if source.separator == "," and (header or not _are_named_series(columns, lines, text, width)):
        _refuse_thousands(header, width, lines, text, source)
        if header:
            _refuse_decimal_commas(columns[width], lines, text, source)


def _has_unnamed_count(columns: Columns, header: Row) -> bool:
    """R leaves the column of row names out of its header."""
    first, extra = (columns[place][:_ROWS_TO_JUDGE] for place in (0, len(header)))
    steps = set(np.diff([to_number(cell, ".") for cell in first]).tolist())
    counts = len(first) > 2 and steps in ({1}, {-1}) and all(map(is_number, extra))
    return counts and not _NAMES_A_COUNT.match(as_text(header[0])[:200])


def _are_named_series(columns: Columns, lines: Lines, text: Sequence[str], width: int) -> bool:
    """Named rows may be series of any lengths, as one shows that no split number explains."""
    rows = (_SPLIT_GROUP.sub("", text[line - 1]).split(",") for line in lines)
    return is_word(columns[0][0]) and any(is_number(c.strip()) for row in rows for c in row[width:])


def _refuse_thousands(
    header: Row, width: int, lines: Lines, text: Sequence[str], source: Source
) -> None:
    fitting = (split(text[line - 1], ",") for line in lines[:_ROWS_TO_JUDGE])
    most = max((_figures(row) for row in fitting if len(row) == width), default=width)
    named = max((place + 1 for place, name in enumerate(header) if name != ""), default=width)
    for line in lines:
        row = split(text[line - 1], ",") if _GROUPED.search(text[line - 1]) else []
        spills = any(map(is_number, row[named : width + 1]))
        if len(row) > width and (spills or _figures(row) > most):
            raise source.error(
                f"This row has more than {width} cells, as if a comma stood inside a number. "
                "Save the file without thousands separators, and with decimal points.",
                line,
            )


def _figures(row: Sequence[str]) -> int:
    """How many numbers follow the first cell, which may be a name."""
    return sum(map(is_number, row[1:]))


def _refuse_decimal_commas(
    extra: Sequence[Cell] | FloatArray, lines: Lines, text: Sequence[str], source: Source
) -> None:
    spilled = next((line for cell, line in zip(extra, lines, strict=True) if is_number(cell)), None)
    if spilled and not any("." in text[line - 1] or '"' in text[line - 1] for line in lines):
        raise source.error(
            "This row has more cells than the header, as if commas were decimal marks too. Save "
            "the file with semicolons or tabs between the cells, or name every column.",
            spilled,
        )
