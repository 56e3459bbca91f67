"""Numbers as people type them into a query or a cell."""

import re
from contextlib import suppress

from api.problems import quoted

# Persian and Arabic digits, their decimal and percent marks, and the signs of word processors.
WESTERN_DIGITS = str.maketrans(
    "۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫٪،؛−–\u00a0\u202f",
    "01234567890123456789.%,;--  ",
    "\u200e\u200f\u061c",
)

_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_PLAIN_ITEM = re.compile(r"[0-9eE+.-]++")
_PLAIN_LIST = re.compile(f"{_PLAIN_ITEM.pattern}(?:,{_PLAIN_ITEM.pattern})*+")
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_MAYBE_DOTTED_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")
_LEADING_ZERO = re.compile(r",0[0-9]")
_MAYBE_FRACTIONS = re.compile(r"0,[0-9]+(?:,[0-9]{1,2},[0-9]+)*")
# The plus of 1E+03 reaches a query as a space unless the client escapes it.
_LOST_PLUS = re.compile(r"(?<=[0-9][eE]) (?=[0-9])")


def parse_number(text: str, *, decimal_comma: bool, percent: bool = False) -> float:
    """One number. A comma is a decimal mark, unless it could as well group thousands."""
    numeral = _LOST_PLUS.sub("+", text.translate(WESTERN_DIGITS).strip())
    if not numeral:
        raise ValueError("The value is empty. Give a number, or leave the field out.")
    divisor = 1
    if percent and numeral.endswith("%"):
        numeral, divisor = numeral[:-1].rstrip(), 100
    if not decimal_comma and _MAYBE_THOUSANDS.fullmatch(numeral):
        raise ValueError(
            f"{quoted(text)} is ambiguous. Write {numeral.replace(',', '')} or "
            f"{numeral.replace(',', '.')}, or send decimal=comma."
        )
    if decimal_comma and _MAYBE_DOTTED_THOUSANDS.fullmatch(numeral):
        raise ValueError(
            f"{quoted(text)} is ambiguous beside decimal commas. Write "
            f"{numeral.replace('.', '')} or {numeral.replace('.', ',')}."
        )
    numeral = numeral.replace(",", ".")
    if not _NUMBER.fullmatch(numeral):
        raise ValueError(
            f"{quoted(text)} is not a number. Write one like 1250.5, with no unit and no "
            "thousands separator."
        )
    return float(numeral) / divisor


def parse_numbers(text: str, *, decimal_comma: bool, percent: bool = False) -> list[float]:
    """A list: `3.2,3.2,3`, or `3,2;3,2;3`, where the semicolons show that commas are decimal."""
    text = text.translate(WESTERN_DIGITS).strip()
    if text.startswith("[") and text.endswith("]"):
        text = text[1:-1]
    if decimal_comma or ";" in text:
        items = text.removesuffix(";").split(";")
        decimal_comma = decimal_comma or "," in text
    elif _LEADING_ZERO.search(text):
        raise ValueError(
            f"The commas in {quoted(text)} do not all seem to separate values. Write decimals "
            "with a point and no thousands separator, or send decimal=comma and separate the "
            "values with semicolons."
        )
    else:
        if _PLAIN_LIST.fullmatch(text):
            with suppress(ValueError):  # the slow way names the fault
                return [float(item[0]) for item in _PLAIN_ITEM.finditer(text)]
        items = text.split(",")
    if len(items) > 1 and not all(item.strip() for item in items):
        raise ValueError("The list has an empty place. Fill it, or remove its separator.")
    return [parse_number(item, decimal_comma=decimal_comma, percent=percent) for item in items]


def could_be_fractions(text: str) -> bool:
    """Whether a list such as `0,5,1,5` could be a spreadsheet's way to write 0.5 and 1.5."""
    return _MAYBE_FRACTIONS.fullmatch(text.translate(WESTERN_DIGITS).strip()) is not None


def could_be_thousands(text: str) -> bool:
    """Whether every comma of a list such as `3,150;2,400;900` could as well group thousands."""
    items = [item.strip() for item in text.translate(WESTERN_DIGITS).split(";") if "," in item]
    return bool(items) and all(map(_MAYBE_THOUSANDS.fullmatch, items))
