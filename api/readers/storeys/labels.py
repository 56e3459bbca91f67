"""What the names of storeys tell of their order."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from api.numerals import WESTERN_DIGITS
from api.readers.columns import words

_BASE = re.compile(r"(base|foundation|footing|پی|فونداسیون|شالوده|پایه|تراز پایه)( level)?")
_NUMBER = re.compile(r"(?:(?<![^\s(])-)?[0-9]+(?:\.[0-9]+)?")
_RANGE = re.compile(r"\D*[0-9]+(?:st|nd|rd|th)? ?(?:-|~|to|تا|الی) ?\D{0,6}[0-9]+\D*")
_ORDINAL_ENDING = re.compile(r"(?<=[0-9])(?:st|nd|rd|th)\b")
_BELOW_GROUND = re.compile(r"b|p|.*\b(basement|parking|زیرزمین)\b.*")

# Above and below any numbered storey.
ROOF = 1e6
_NAMED = {
    "penthouse ph خرپشته": ROOF + 1,
    "roof rf بام السطح azotea cubierta toiture dach çatı": ROOF,
    "ground gf gfl همکف الارضی rdc eg zemin": 0.0,
    "first اول الاول": 1.0,
    "second دوم الثانی": 2.0,
    "third سوم الثالث": 3.0,
    "fourth چهارم الرابع": 4.0,
    "fifth پنجم الخامس": 5.0,
    "sixth ششم": 6.0,
    "seventh هفتم": 7.0,
    "eighth هشتم": 8.0,
    "ninth نهم": 9.0,
    "tenth دهم": 10.0,
}
_ROMAN_ONES = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = [tens + ones for tens in ("", "x") for ones in _ROMAN_ONES]
_NAMED_RANKS = {name: rank for names, rank in _NAMED.items() for name in names.split()}


def is_base(label: str) -> bool:
    return _BASE.fullmatch(words(label)) is not None


def is_range(label: str) -> bool:
    """Whether a row stands for several storeys, as "2-5" does."""
    return _RANGE.fullmatch(_plain(label)) is not None


def ranks(labels: Sequence[str]) -> list[float | None]:
    """A number that grows with height for each label that shows one.

    Only the commonest series above ground counts, since "M1" says nothing beside "L2".
    """
    parsed = [_parsed(label) for label in labels]
    endings = [_plain(label).rpartition(" ")[2] for label in labels]
    if "ii" in endings:
        parsed = [
            ("", _ROMAN.index(ending)) if ending and ending in _ROMAN else each
            for ending, each in zip(endings, parsed, strict=True)
        ]
    series = Counter(stem for stem, _ in parsed if stem is not None).most_common(1)
    return [rank if stem is None or stem == series[0][0] else None for stem, rank in parsed]


def order_shown(ranked: Sequence[float | None]) -> list[int] | None:
    """The rows from the lowest up, where their ranks show it."""
    rows = list(range(len(ranked)))
    known = {row: rank for row, rank in enumerate(ranked) if rank is not None}
    if len(known) == len(set(known.values())) == len(rows):
        return sorted(rows, key=known.__getitem__)
    rises = {above > below for below, above in pairwise(known.values()) if above != below}
    if len(known) == 1:
        ((row, rank),) = known.items()
        if row in (0, rows[-1]) and (rank >= ROOF or rank <= 1):
            rises = {(row == 0) != (rank >= ROOF)}
    if len(rises) != 1:
        return None
    return rows if rises.pop() else rows[::-1]


def _parsed(label: str) -> tuple[str | None, float | None]:
    """The series of a numbered label above ground, and the label's rank."""
    if is_base(label):
        return None, -ROOF
    text = _plain(label)
    for word in words(text).split():
        if word in _NAMED_RANKS:
            return None, _NAMED_RANKS[word]
    numbers = _NUMBER.findall(text)
    if not numbers:
        return None, {"g": 0.0, "r": ROOF}.get(text)
    stem = words(_NUMBER.sub(" ", _ORDINAL_ENDING.sub("", text)))
    if _BELOW_GROUND.fullmatch(stem):
        return None, -abs(float(numbers[-1]))
    return stem, float(numbers[-1])


def _plain(label: str) -> str:
    return label[:80].translate(WESTERN_DIGITS).casefold().strip()
