"""What separates the cells of a text table."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby, islice

from api.context import current
from api.problems import quoted
from api.readers.cells import is_number, marks_shown
from api.readers.columns import Source

SPACES = " "
# For aligned columns whose labels hold single spaces, such as "Level 2".
WIDE_SPACES = "  "

_WIDE = re.compile(r"\s{2,}|\t")
_QUOTED = re.compile(r'"[^"]*"')
_QUOTED_ROW = re.compile(r'"((?:[^"]|"")*+)"')
_OPEN_CELL = re.compile(r'(?:^|[,;\t])"[^"]*+$')
_TOKEN = re.compile(r'"([^"]*)"|(\S+)')
_REMARK = re.compile(r"\s(?:#|//|!)\s")
_NAME = r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])*|\S+"
_HEADER_TOKEN = re.compile(_NAME)
_COMPOUND_NAME = re.compile(
    rf"(?:(?:base|roof|top|ground|monitored|seismic|spectral|annual|total) )*(?:{_NAME})",
    re.IGNORECASE,
)
_UP_TO_UNIT = re.compile(r"[^)\]]+[)\]]|[^)\]]+$")
_PIECE = re.compile(r'[^\s,;|"]+')
_ONLY_A_FRACTION = re.compile(r",0[0-9]+(?:[eE][+-]?[0-9]+)?(?:,|$)")
# A rounded -0 is a whole number too, so this counts only where no header tells the cells apart.
_NEGATIVE_FRACTION = re.compile(r"(?:^|,)-0,0*[1-9]")
_GROUPED_BY_POINTS = re.compile(r"-?[1-9][0-9]{0,2}(?:\.[0-9]{3})+,[0-9]+")
_LONGEST_PROBE = 2000
_LAST_ROWS = 60
_MOST_BREAKS = 5


def split(line: str, separator: str) -> list[str]:
    if separator not in (SPACES, WIDE_SPACES):
        cells = _quoted_cells(line, separator) if '"' in line else line.split(separator)
        return list(map(str.strip, cells))
    line = _REMARK.split(line, maxsplit=1)[0]
    if '"' in line:
        return [(inside or bare).strip() for inside, bare in _TOKEN.findall(line)]
    return line.split() if separator == SPACES else _WIDE.split(line.strip())


def join_broken_cells(lines: list[str]) -> None:
    """Put a row with line breaks in a quoted cell on its first line, and empty its others."""
    for first, line in enumerate(lines):
        if line.count('"') % 2 and _OPEN_CELL.search(line[-_LONGEST_PROBE:]):
            for last in range(first + 1, min(first + _MOST_BREAKS, len(lines))):
                if lines[last].count('"') % 2:
                    lines[first] = " ".join(lines[first : last + 1])
                    lines[first + 1 : last + 1] = [""] * (last - first)
                    break


def unquote_rows(lines: list[str]) -> None:
    """Take off the quotes that a spreadsheet puts around each row that it did not split."""
    last = list(islice(filter(None, reversed(lines)), _LAST_ROWS))
    rows = [row[1] for line in last if (row := _QUOTED_ROW.fullmatch(line))]
    if 2 * len(rows) > len(last) and 2 * sum(map(is_number, rows)) < len(rows):
        for place, line in enumerate(lines):
            if row := _QUOTED_ROW.fullmatch(line):
                lines[place] = row[1].replace('""', '"')


def split_header(line: str, width: int) -> list[str] | None:
    """The names above columns that spaces separate, where a name may hold spaces too."""
    line = line.strip()
    if len(line) > _LONGEST_PROBE:
        return names if len(names := line.split()) == width else None
    ways = (
        _WIDE.split(line),
        split(line, SPACES) if '"' in line else _HEADER_TOKEN.findall(line),
        _COMPOUND_NAME.findall(line),
        _UP_TO_UNIT.findall(line),
        _up_to_units_after_words(line, width),
        split(line, ","),
        split(line, ";"),
    )
    return next(([name.strip(' ,;"') for name in way] for way in ways if len(way) == width), None)


def find_separator(lines: Sequence[tuple[int, str]], source: Source) -> str:
    """The separator of some numbered lines, from the start and the end of a file."""
    probes = [(number, _QUOTED.sub(_masked, _probe(line)).strip(" ")) for number, line in lines]
    # A title may hold numbers too, but the values are the longest run of such lines.
    runs = [list(run) for holds, run in groupby(probes, lambda each: _is_numeric(each[1])) if holds]
    numeric = max(reversed(runs), key=len, default=probes)[-_LAST_ROWS:]
    rows = [line for _, line in numeric]
    for separator in ";\t|":
        if 2 * sum(separator in row for row in rows) > len(rows):
            return SPACES if separator == "\t" and _tabs_only_align(rows) else separator
    above = [line for number, line in probes if number < numeric[0][0] and not _is_numeric(line)]
    if any("," in row for row in rows) and _commas_separate(numeric, above[-2:], source):
        return ","
    ragged = len({len(row.split()) for row in rows}) > 1
    labelled = any(not is_number(cell) for row in rows for cell in row.split())
    wide = {len(_WIDE.split(row)) for row in rows}
    aligned = len(wide) == 1 and wide != {1}
    return WIDE_SPACES if aligned and (ragged or labelled) and _one_number_each(rows) else SPACES


def commonest(values: Iterable[int]) -> int:
    """The most frequent value, and the largest of those that tie."""
    counts = Counter(values)
    return max(counts, key=lambda value: (counts[value], value), default=0)


def _up_to_units_after_words(line: str, width: int) -> list[str]:
    """Names that end in their units, after as many names of one word as the width calls for."""
    first, *others = _UP_TO_UNIT.findall(line) or [""]
    words = _HEADER_TOKEN.findall(first)
    lone = width - len(others) - 1
    return (
        [*words[:lone], " ".join(words[lone:]), *others] if others and 0 < lone < len(words) else []
    )


def _quoted_cells(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return line.split(separator)


def _probe(line: str) -> str:
    """The start of a long line, without the number that the cut went through."""
    if len(line) <= _LONGEST_PROBE:
        return line
    return line[:_LONGEST_PROBE].rstrip("0123456789+-.Ee").removesuffix(",")


def _masked(cell: re.Match[str]) -> str:
    return '"0"' if is_number(cell[0].strip('" ')) else '"x"'


def _is_numeric(line: str) -> bool:
    """Whether a line could be a row of values: it ends in a number, or many of its words are."""
    pieces = _PIECE.findall(line)
    return bool(pieces) and (is_number(pieces[-1]) or 3 * sum(map(is_number, pieces)) > len(pieces))


def _one_number_each(rows: Sequence[str]) -> bool:
    """Whether no cell between wide spaces is itself a row of numbers."""
    return all(
        is_number(cell) or not all(map(is_number, cell.split()))
        for row in rows
        for cell in _WIDE.split(row.strip())
    )


def _tabs_only_align(rows: Sequence[str]) -> bool:
    """Whether tabs stand among spaces, or in runs of any length, between plain numbers."""
    numeric = [row for row in rows if all(map(is_number, row.split()))]
    if 2 * len(numeric) <= len(rows) or len({len(row.split()) for row in numeric}) > 1:
        return False
    cells = [cell.strip() for row in numeric for cell in row.split("\t")]
    uneven = len({row.rstrip().count("\t") for row in numeric}) > 1
    return uneven or not all(is_number(cell) for cell in cells if cell)


def _with_fractions(numeric: Sequence[tuple[int, str]], *, headed: bool) -> list[tuple[int, str]]:
    """The lines in which some comma can only be a decimal mark."""
    return [
        (number, line)
        for number, line in numeric
        if _ONLY_A_FRACTION.search(line) or (not headed and _NEGATIVE_FRACTION.search(line))
    ]


def _has_decimal_points(rows: Sequence[str]) -> bool:
    """Whether there are points, other than in some numbers like 1.200,5 among smaller ones."""
    pointed = [row for row in rows if "." in row]
    return len(pointed) == len(rows) or not all(map(_GROUPED_BY_POINTS.fullmatch, pointed))


def _commas_separate(
    numeric: Sequence[tuple[int, str]], above: Sequence[str], source: Source
) -> bool:
    rows = [line for _, line in numeric]
    tokens = [token for row in rows for token in row.split() if "," in token]
    in_numbers = [is_number(token) and token[0] != "," and token[-1] != "," for token in tokens]
    commas = commonest(row.count(",") for row in rows)
    headed = any(line.count(",") == commas for line in above)
    pointed = _has_decimal_points(rows)
    fractions = [] if pointed else _with_fractions(numeric, headed=headed)
    if 10 * sum(in_numbers) < 9 * len(tokens):
        if fractions and not any('"' in row or ", " in row for row in rows):
            number, line = fractions[0]
            raise source.error(
                f"{quoted(line)} seems to use commas both between cells and as decimal marks. "
                "Save the file with semicolons or tabs between the cells.",
                number,
            )
        return commas > 0
    if fractions or not commas:
        return False
    if headed:
        return True
    if commonest(len(row.split()) for row in rows) > 1:
        return False
    if commas > 1 or pointed:
        return all("," in row for row in rows) or len(marks_shown(tokens)) > 1
    if current().decimal_comma or not all("," in row for row in rows):
        return False
    number, line = numeric[0]
    raise source.error(
        f"{quoted(line)} could be one number or two. Send decimal=comma if it is one, or name "
        "both columns in a header row.",
        number,
    )
