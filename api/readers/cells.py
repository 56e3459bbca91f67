"""The numbers in cells, with a point or a comma for the decimal mark."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np

from compute.arrays import FloatArray

# A workbook's numbers are floats already. All else is text.
Cell = str | float

# Fortran writes D for E, and drops the letter from an exponent of three digits.
_EXPONENT = r"(?:[eEdD][+-]?[0-9]{1,4}|(?<=[0-9]{4})[+-][0-9]{3})?"
_NUMBERS = {
    mark: re.compile(
        rf"[+-]?(?:[0-9]++(?:[{mark}][0-9]*+)?|[{mark}][0-9]++"
        rf"|[1-9][0-9]{{0,2}}(?:[{group} '’][0-9]{{3}})++(?:[{mark}][0-9]*+)?){_EXPONENT}"
    )
    for mark, group in (".,", ",.")
}
_EITHER = re.compile("|".join(form.pattern for form in _NUMBERS.values()))
_AS_PYTHON = {
    ".": str.maketrans("dD", "ee", ", '’"),
    ",": str.maketrans("dD,", "ee.", ". '’"),
}
_BARE_EXPONENT = re.compile(r"(?<=[0-9])(?=[+-])")
_GAPS = {"", "-", "--", "—", "nan", "-nan", "na", "n/a", "#n/a", "null", "none"}
_BROKEN = re.compile(
    r"[+-]?(?:[0-9]*[.,][0-9]\S*|[0-9]+/[0-9]+|inf|infinity)|[<>≤≥~≈] ?[0-9.,]+"
    r"|#\S+[!?]|#{3,}|\*{3,}",
    re.IGNORECASE,
)
_FIGURES = r"[0-9.,][0-9.,'’ ]{0,30}(?:[eEdD][+-]?[0-9]{1,3})?"
# Negative as accountants and typesetters write it, kept as text by a mark, or times a power of ten.
_NOTATION = re.compile(
    rf"\( ?(?P<bracketed>{_FIGURES})\)|(?P<trailed>{_FIGURES})(?<!,)-"
    rf"|(?:- +|— ?)(?P<led>{_FIGURES})"
    rf"|(?:=\"|['‘“])(?P<marked>-?[0-9.,eEdD+-]{{1,30}})[\"'’”]?"
    r"|(?P<mantissa>-?[0-9.,]{1,20}) ?[×x*·] ?10(?:\^|(?=[⁻⁰¹²³⁴-⁹]))"
    r"(?P<power>[-+⁻]?[0-9⁰¹²³⁴-⁹]{1,3})"
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_PLAIN_CHARACTERS = re.compile(r"[0-9eE+\-.\n]*")
_PROOF = r"[{0}](?:(?<![0-9][{0}])|(?<=(?<![0-9])0[{0}])|(?<=[0-9]{{4}}[{0}])|(?![0-9]{{3}}\b))"
_PROOFS = {mark: re.compile(_PROOF.format(mark)) for mark in ".,"}


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number with either decimal mark."""
    return not isinstance(cell, str) or bool(
        _EITHER.fullmatch(cell) or _EITHER.fullmatch(_in_plain_notation(cell))
    )


def is_gap(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.casefold() in _GAPS


def is_word(cell: Cell) -> bool:
    """Whether a cell is meant as text, as against a number, a damaged number or a gap."""
    return isinstance(cell, str) and not (
        is_gap(cell) or is_number(cell) or _BROKEN.fullmatch(cell)
    )


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def joined(row: Iterable[Cell]) -> str:
    return " ".join(as_text(cell) for cell in row if cell != "")


def proves_mark(numerals: str, mark: str) -> bool:
    """Whether some `mark` in a run of numbers stands where no thousands separator could."""
    return mark in numerals and _PROOFS[mark].search(numerals) is not None


def marks_shown(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that some cell can only be read with. 1,500 shows neither."""
    shown: set[str] = set()
    for cell in cells:
        if isinstance(cell, str) and ("," in cell or "." in cell):
            numeral = _in_plain_notation(cell)
            fitting = [mark for mark, form in _NUMBERS.items() if form.fullmatch(numeral)]
            if len(fitting) == 1:
                shown.add(fitting[0])
    return shown


def to_number(cell: Cell, mark: str) -> float:
    """The value of a cell, or NaN where it is no number with that decimal mark."""
    if not isinstance(cell, str):
        return cell
    form = _NUMBERS[mark]
    if not (form.fullmatch(cell) or form.fullmatch(cell := _in_plain_notation(cell))):
        return math.nan
    numeral = cell.translate(_AS_PYTHON[mark])
    try:
        return float(numeral)
    except ValueError:
        return float(_BARE_EXPONENT.sub("e", numeral))


def readings(cells: Sequence[Cell]) -> FloatArray:
    """Two rows: the values with a decimal point, and with a decimal comma. NaN where neither."""
    with suppress(TypeError, ValueError):
        numerals = with_points("\n".join(cells))  # type: ignore[arg-type]
        if numerals is not None and _PLAIN_CHARACTERS.fullmatch(numerals):
            values = np.fromiter(map(float, numerals.split("\n")), np.float64)
            return np.stack([values, values]).reshape(2, len(cells))
    return np.array([[to_number(cell, mark) for cell in cells] for mark in ".,"])


def with_points(numerals: str) -> str | None:
    """Numbers with their decimal mark as a point. None unless they show which one mark they use."""
    marks = [mark for mark in ".," if mark in numerals]
    if len(marks) > 1 or not all(proves_mark(numerals, mark) for mark in marks):
        return None
    return numerals.replace(",", ".")


def _in_plain_notation(cell: str) -> str:
    written = _NOTATION.fullmatch(cell)
    if written is None:
        return cell
    if written["power"]:
        return f"{written['mantissa']}e{written['power'].translate(_SUPERSCRIPTS)}"
    negated = written["bracketed"] or written["trailed"] or written["led"]
    return f"-{negated.strip()}" if negated else written["marked"]
