"""The rows above a table's values: its titles, its header and its units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from api.context import current
from api.problems import quoted
from api.readers.cells import Cell, as_text, is_gap, is_number, is_word, joined
from api.readers.layout import Row
from api.readers.separators import SPACES, WIDE_SPACES, split, split_header
from api.readers.unit_words import is_unit

COMMENT = re.compile(r'\s*"?(?:#(?!N/A|[A-Z/0]+[!?]|##+(?:[,;\t]|$))|%|//|!)')

_BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_NAMES_A_FIGURE = re.compile(
    r"[(\[=:]|^(?:dt|step|delta|npts|time|period|record|sa|im|pga)\b", re.IGNORECASE
)
_WORD_AND_DECIMAL = re.compile(r"[^0-9\s]{1,10} ?-?[0-9]*\.[0-9]+(?:[eE][+-]?[0-9]+)?")
_DIRECTION = re.compile(r"[xy](?:[ -]dir\w*\.?)?(?: ?[(\[].*)?", re.IGNORECASE)
# A row of groups, a row of names and a row of units.
_MOST_ROWS = 3


@dataclass(frozen=True)
class Heading:
    header: Row = ()
    units: Row = ()
    notes: Sequence[str] = ()


def find_text_heading(above: list[str], first: Row, separator: str) -> Heading:
    """The heading in the lines above the `first` row of values."""

    def cells(line: str) -> Row:
        bare = line.lstrip("#%!/ ") if COMMENT.match(line) else line
        if separator not in (SPACES, WIDE_SPACES):
            names = split(bare, separator)
            return names if len(names) > 1 else split_header(bare, len(first)) or names
        return split_header(bare, len(first)) or split_header(line, len(first)) or ()

    # A comment is the header only where no other line is.
    plain = [line for line in above if not COMMENT.match(line)]
    if plain and _is_header(cells(plain[-1]), first):
        above = [line for line in above if COMMENT.match(line)] + plain
    rows = [cells(line) for line in above[-_MOST_ROWS:]]
    heading = find_heading(rows, above, first)
    if above and not heading.header and sum(map(is_unit, _BRACKETED.findall(above[-1][:500]))) > 1:
        current().sheet.warn(
            "header-not-used",
            f"{quoted(above[-1])} does not have one name for each column, so its units were not "
            "used. Separate the names as the values are, with tabs or commas.",
        )
    return heading


def find_heading(rows: Sequence[Row], texts: Sequence[str], first: Row) -> Heading:
    """The header and the units are in the last `rows`. The other `texts` are notes."""
    header: Row = ()
    units: Row = ()
    used = 0
    if len(rows) > 1 and _gives_units(rows[-1], rows[-2]) and _is_header(rows[-2], first):
        header, units, used = rows[-2], rows[-1], 2
    elif rows and _is_header(rows[-1], first):
        header, used = rows[-1], 1
        if all(len(as_text(cell)) != 1 and is_unit(as_text(cell)) for cell in header):
            units = header
        _warn_if_values(header)
    upper = rows[-used - 1] if 0 < used < len(rows) else ()
    if _heads_groups(upper, header, first):
        header = _under_groups(upper, header)
    return Heading(header, units, [text.strip(" \t,;") for text in texts[: len(texts) - used]])


def _gives_units(row: Row, header: Row) -> bool:
    """Whether a row holds the units of the row above it."""
    pairs = [pair for pair in zip_longest(row, header, fillvalue="") if not is_gap(pair[0])]
    cells = [as_text(cell) for cell, _ in pairs]
    if not cells:  # only dashes: no column has a unit
        return True
    units = sum(is_unit(cell) or cell[0] + cell[-1] in ("()", "[]") for cell in cells)
    # A lone letter is as likely a symbol as a unit, so it cannot break a tie.
    sure = any(len(cell) > 1 and is_unit(cell) for cell in cells)
    return 2 * units + sure > len(cells) and all(name != "" for _, name in pairs)


def _is_header(row: Row, first_values: Row) -> bool:
    """Whether a row names the columns below it, as against being a title in one cell."""
    pairs = list(zip_longest(row, first_values, fillvalue=""))
    named = [name != "" for name, value in pairs if value != ""]
    return any(map(is_word, row)) and (sum(named) > 1 or named[-1])


def _heads_groups(upper: Row, header: Row, first: Row) -> bool:
    """Whether two rows are one header: a cell that is merged over both leaves the lower empty."""
    names = [cell for cell in upper if cell != ""]
    merged = (
        above != "" and name == "" and value != ""
        for above, name, value in zip(upper, header, first, strict=False)
    )
    return len(names) > 1 and len(upper) >= len(header) and all(map(is_word, names)) and any(merged)


def _under_groups(upper: Row, header: Row) -> Row:
    """Each name with what its group adds: a unit, or the quantity above an X and a Y."""
    names: list[Cell] = []
    group = ""
    for above, cell in zip(upper, header, strict=False):
        group, name = as_text(above) or group, as_text(cell)
        units = [unit for unit in _BRACKETED.findall(group[:200]) if is_unit(unit)]
        if not name:
            names.append(above)
        elif _DIRECTION.fullmatch(name):
            names.append(f"{group} {name}")
        else:
            inherits = units and not _BRACKETED.search(name[:200])
            names.append(f"{name} ({units[-1]})" if inherits else name)
    return names


def _warn_if_values(header: Row) -> None:
    """A first row of values with one cell mistyped looks like a header that has numbers in it."""
    cells = [as_text(cell) for cell in header if cell != ""]
    names = [cell for cell in cells if not is_number(cell)]
    counts = cells[1:] == [str(number) for number in range(1, len(cells))]
    like_values = _WORD_AND_DECIMAL.fullmatch(cells[0]) if len(cells) == 1 else not counts
    if len(names) == 1 and like_values and not _NAMES_A_FIGURE.search(names[0]):
        current().sheet.warn(
            "header-assumed",
            f"{quoted(joined(header))} was taken for a header or a title. If it is a row of "
            f"values, mend {quoted(names[0])}.",
        )
