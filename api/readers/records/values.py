"""Samples written one after another, any number to a line."""

import re
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from api.context import current
from api.problems import quoted
from api.readers.cells import proves_mark, to_number
from api.readers.columns import Source
from api.readers.lines import count_words, pieces, split_lines
from api.readers.records.fixed_width import leading_values
from api.readers.records.series import LARGEST_VALUE, RecordFile
from compute.arrays import FloatArray

# A sign right after a digit starts the next number, unless it is Fortran's bare exponent.
_TOUCHING = re.compile(r"-(?<=[0-9.]-)(?:(?<![0-9]{4}-)|(?![0-9]{3}(?![0-9.])))")
_WORDS_ONLY = re.compile(r"[^0-9]*[^\W\d_]{3}[^0-9]*|[\s*/&=\-,;]*")
_EXPONENT_FORM = re.compile(r"[.,]([0-9]*[eEdD][+-][0-9]+)$")
_SEPARATORS = str.maketrans(';"', "  ")
_TAIL = 2000
# Velocity and displacement may follow the acceleration in the same run of values.
_SERIES_IN_A_RUN = 3


def read_values(file: RecordFile) -> FloatArray:
    """Every number of a stretch of text. Closing lines such as "End of data" are passed over."""
    whole = spaced(without_footer(file.text))
    _check_count_of_numbers(whole)
    parts = []
    for piece in pieces(whole):
        leading, text = leading_values(piece)
        values = _parsed(text)
        if values is None:
            values = _parsed(_TOUCHING.sub(" -", text).replace("D", "E"))
        if values is None:
            return np.fromiter(_by_line(file), dtype=np.float64)
        parts += [leading, values]
    return np.concatenate(parts)


def _check_count_of_numbers(text: str) -> None:
    """From the least that it can be, since to count is ten times as fast as to read."""
    limits = current().limits
    if len(text) > 2 * _SERIES_IN_A_RUN * limits.samples:
        least = max(count_words(text), text.count("."), text.count("-") // 2)
        limits.check("samples", least // _SERIES_IN_A_RUN, "file")


def line_widths(file: RecordFile) -> tuple[list[int], list[int]]:
    """The number of each line that has values, and how many it has."""
    text = _TOUCHING.sub(" -", spaced(without_footer(file.text)))
    # Each number has one point at most, so the points count those that touch.
    widths = [max(len(line.split()), line.count(".")) for line in split_lines(text)]
    lines = [file.first_line + offset for offset, width in enumerate(widths) if width]
    return lines, [width for width in widths if width]


def counted_values(file: RecordFile, count: float) -> FloatArray:
    """Exactly as many numbers as the header announced."""
    current().limits.check("samples", int(count), "file")
    values = read_values(file)
    if len(values) > count and _is_padded(file, values, int(count)):
        return values[: int(count)]
    check_count(file.source, count, len(values))
    refuse_cut_number(file)
    return values


def closed_block(file: RecordFile) -> RecordFile:
    """The text up to the /& that closes a channel. Nothing but that line may follow it."""
    end = file.text.find("/&")
    if end >= 0 and file.below(end).text.strip():
        raise file.error("The file is cut off in the header that follows. Send it whole.", end)
    return file.part(0, end) if end >= 0 else file


def check_count(source: Source, stated: float, found: int) -> None:
    if found != stated:
        cure = "It seems cut off: send it whole." if found < stated else "Correct the header."
        raise source.error(
            f"The header announces {stated:.12g} values, but there are {found}. {cure}"
        )


def refuse_cut_number(file: RecordFile) -> None:
    """Refuse a last number that has lost its exponent, and with it its size."""
    tail = spaced(file.text[-_TAIL:])
    filled = [line for line in tail.replace(", ", " ").split("\n")[1:] if line.strip()]
    lines = [_TOUCHING.sub(" -", line).split() for line in filled[-12:]]
    ends = [cells[-1].rpartition(",")[2] for cells in lines]
    if len(ends) < 5:
        return
    *others, last = ends
    forms = [_EXPONENT_FORM.search(cell) for cell in others]
    lengths = {len(form[1]) if form else 0 for form in forms}
    if len(lengths) > 1 or "." not in last or len(last.partition(".")[2]) >= lengths.pop():
        return
    if abs(to_number(last, ".")) > 5 * max(abs(to_number(cell, ".")) for cell in others):
        raise file.error(
            f"The last number, {quoted(last)}, is cut off. Send the file whole.",
            len(file.text.rstrip()),
        )


def spaced(text: str) -> str:
    """The text with spaces between its numbers and points for their decimal marks."""
    if "," in text:
        first = text[:_TAIL].lstrip().partition("\n")[0]
        apart = ";" in first or all(cell.count(",") <= 1 for cell in first.split())
        decimal = "." not in text and ", " not in first and apart and proves_mark(text, ",")
        text = text.replace(",", "." if decimal else " ")
    return text.translate(_SEPARATORS) if ";" in text or '"' in text else text


def without_footer(text: str) -> str:
    end = len(text)
    for line in reversed(text[-_TAIL:].split("\n")[len(text) > _TAIL :]):
        if not _WORDS_ONLY.fullmatch(line[:200]) or line.strip().casefold() in ("nan", "inf"):
            break
        end -= len(line) + 1
    return text[: max(end, 0)]


def _parsed(text: str) -> FloatArray | None:
    cells = text.split()
    with suppress(ValueError):
        values = np.fromiter(map(float, cells), np.float64, len(cells))
        if "_" not in text and (np.abs(values) < LARGEST_VALUE).all():
            return values
    return None


def _by_line(file: RecordFile) -> Iterator[float]:
    """The slow way, which reads fields by their width and finds the line of a fault."""
    lines = split_lines(spaced(without_footer(file.text)))
    for number, line in enumerate(lines, start=file.first_line):
        cells = _TOUCHING.sub(" -", line).split()
        row = _numbers(cells) or _numbers(_by_width(line.rstrip()))
        if cells and not row:
            cell = next(cell for cell in cells if not _numbers([cell]))
            raise file.source.error(
                f"{quoted(cell)} is not a sample. Mend it, or send the file whole.", number
            )
        yield from row


def _numbers(cells: list[str]) -> tuple[float, ...]:
    """The values, or nothing if one of the cells is not a finite number."""
    try:
        row = tuple(map(float, cells)) if "_" not in "".join(cells) else ()
    except ValueError:
        row = tuple(to_number(cell, ".") for cell in cells)
    return row if all(abs(value) < LARGEST_VALUE for value in row) else ()


def _by_width(line: str) -> list[str]:
    """The fields of a Fortran line, which are equally wide and have a point each."""
    fields = line.count(".")
    if not fields or len(line) % fields:
        return []
    width = len(line) // fields
    cells = [line[start : start + width].lstrip() for start in range(0, len(line), width)]
    return cells if all("." in cell and " " not in cell for cell in cells) else []


def _is_padded(file: RecordFile, values: FloatArray, count: int) -> bool:
    """Whether the surplus is only zeros that fill up the last of several lines."""
    across = len(file.text[:_TAIL].lstrip().partition("\n")[0].split())
    whole_lines = across > 0 and len(values) % across == 0
    return whole_lines and len(values) - count < across < count and not values[count:].any()
