"""What each column of a record's table holds, judged by its header and by its values."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from itertools import permutations

import numpy as np

from api.readers.columns import Column
from api.readers.records.components import orientation_of
from api.readers.records.times import is_ramp, is_row_number, is_straight
from api.readers.unit_words import Dimension, dimension_of
from compute.arrays import FloatArray
from compute.quantities import FOOT, INCH, G
from compute.records.record import Orientation


class Role(Enum):
    TIME = auto()
    ROW_NUMBER = auto()
    ACCELERATION = auto()
    VELOCITY = auto()
    DISPLACEMENT = auto()
    SPECTRUM = auto()
    FORCE = auto()
    RAW = auto()
    UNNAMED = auto()


_WORDS = {
    Role.SPECTRUM: r"periods?|^per|freq\w*|psa|psv|sa|sd|sv|rotd|spectr\w+|fourier|پریود|تناوب",
    Role.VELOCITY: r"vel|veloc\w*|pgv|vitesse|geschwindigkeit|hız|速度|скорость|سرعت|السرعه",
    Role.DISPLACEMENT: r"dis|disp|displ\w*|dsp|pgd|drift|desplaz\w*|déplacement"
    r"|spostamento|位移|変位|جابجایی|جابه جایی|الازاحه|تغییر ?مکان",
    Role.FORCE: r"force|shear",
    Role.ACCELERATION: r"acc|accn|accel\w*|acel\w*|ivme|beschleunigung|شتاب|التسارع",
    Role.TIME: r"times?|tiempo|temps|tempo|zeit|zaman|زمان|الزمن",
}
_PATTERNS = {role: re.compile(rf"\b(?:{words})\b") for role, words in _WORDS.items()}
_RAW_UNIT = re.compile(r"counts?|volts?|mv", re.IGNORECASE)
_QUANTITY = re.compile(r"acc(?:el(?:eration)?)?", re.IGNORECASE)
# In lower case only: V and U name a vertical component.
_SYMBOL = re.compile(r"([vd])(?:_?g)?(?:\(t\))?")
_BEARING = re.compile(r"[0-3][0-9]{2}")
_BY_DIMENSION = {
    Dimension.ACCELERATION: Role.ACCELERATION,
    Dimension.VELOCITY: Role.VELOCITY,
    Dimension.LENGTH: Role.DISPLACEMENT,
}
# What one column's integral is multiplied by to give another, in the usual pairs of units.
_UNIT_RATIOS = np.array([1, 0.001, 0.01, 10, 100, 1000, G, 100 * G, 1000 * G, G / INCH, G / FOOT])
_FEWEST_TO_JUDGE = 20
_MOST_TO_JUDGE = 20_000
_MOST_COMPARED = 9


def named_role(column: Column) -> Role | None:
    return next((role for role, words in _PATTERNS.items() if words.search(column.name)), None)


def _likely_role(column: Column, values: FloatArray) -> Role | None:
    """The role by name, but no spectrum goes below zero, and "shear wall acc" is no force."""
    named = named_role(column)
    if named not in (Role.SPECTRUM, Role.FORCE) or values.min() >= 0:
        return named
    if _PATTERNS[Role.ACCELERATION].search(column.name):
        return Role.ACCELERATION
    return named if named == Role.FORCE else None


def role_of(column: Column, values: FloatArray, *, leading: bool) -> Role:
    """`leading` says that only row numbers stand to the left, and something to the right."""
    named, dimension = _likely_role(column, values), dimension_of(column.unit)
    if column.sets_unit_apart and _RAW_UNIT.fullmatch(column.unit):
        return Role.RAW
    # A title of two words above two columns looks like their header.
    if named == Role.ACCELERATION and leading and not column.unit and is_straight(values):
        named = None
    # In "acc_m_s2" and "Acc in" the last word is no length, but in "acc (cm)" it is.
    if named in (Role.ACCELERATION, None) and dimension in _BY_DIMENSION and column.sets_unit_apart:
        return _BY_DIMENSION[dimension]
    if named == Role.TIME and dimension != Dimension.TIME and is_row_number(values):
        return Role.ROW_NUMBER
    if named is not None:
        return named
    if dimension != Dimension.ACCELERATION and (symbol := _SYMBOL.fullmatch(column.label)):
        return Role.VELOCITY if symbol[1] == "v" else Role.DISPLACEMENT
    if dimension in (Dimension.ACCELERATION, Dimension.VELOCITY) or column.unit in ("cm", "mm"):
        return _BY_DIMENSION[dimension or Dimension.LENGTH]
    if is_row_number(values) and dimension != Dimension.TIME and (leading or len(values) > 9):
        return Role.ROW_NUMBER
    if is_straight(values) or (is_ramp(values) and (leading or dimension == Dimension.TIME)):
        return Role.TIME
    return Role.UNNAMED


def orientation_of_column(column: Column) -> Orientation:
    name = _QUANTITY.sub(" ", column.label.removesuffix(column.unit))
    parts = name.split()
    # A longer header is a title, in which a lone letter or a short word means nothing.
    name = name if len(parts) <= 3 else " ".join(part for part in parts if len(part) > 3)
    return orientation_of(name, azimuths=_BEARING.fullmatch(name.strip()) is not None)


def integrals(series: Sequence[FloatArray], dt: float | None) -> set[int]:
    """The places of the columns that are the time integral of another, as velocity is."""
    found = set()
    for (_, rate), (place, total) in permutations(enumerate(series[:_MOST_COMPARED]), 2):
        if len(rate) != len(total) or len(rate) < _FEWEST_TO_JUDGE:
            continue
        rate, total = _strongest(np.stack([rate, total], axis=1)).T
        means, rises = (rate[1:] + rate[:-1]) / 2, np.diff(total)
        if _correlation(means, rises) > 0.8:
            ratio = float(means @ rises / (means @ means))
            if dt is None or np.abs(ratio / _UNIT_RATIOS - dt).min() < 0.2 * dt:
                found.add(place)
    return found if len(found) < len(series) else set()


def runs_along_rows(matrix: FloatArray) -> bool | None:
    """Whether the samples follow each other along the rows or down the columns. None if unsure.

    Ground motion is smooth, so a sample is most like the one that follows it in time.
    """
    if len(matrix) < _FEWEST_TO_JUDGE // 2:
        return None
    matrix = _strongest(matrix)
    down = np.mean([_correlation(column[:-1], column[1:]) for column in matrix.T])
    joints = [_correlation(*pair) for pair in zip(matrix.T[:-1], matrix.T[1:], strict=True)]
    along = min(*joints, _correlation(matrix[:-1, -1], matrix[1:, 0]))
    if along > 0.4 and 1 - along < 0.6 * (1 - down):
        return True
    if (along < 0.4 and matrix.shape[1] <= 3) or (down > 0.4 and 1 - down < 0.6 * (1 - along)):
        return False
    return None


def looks_like_a_curve(values: FloatArray) -> bool:
    """Whether values vary but stay on one side of zero, as a spectrum does and no shaking can."""
    rest = values[1:]
    sized = _FEWEST_TO_JUDGE <= len(values) <= _MOST_TO_JUDGE
    return bool(sized and 1e-6 * rest.max() < rest.min() < 0.5 * rest.max())


def _strongest(matrix: FloatArray) -> FloatArray:
    """Enough rows to judge by, from around the largest value."""
    peak = int(np.abs(matrix[:, 0]).argmax())
    return matrix[max(peak - _MOST_TO_JUDGE // 2, 0) :][:_MOST_TO_JUDGE]


def _correlation(first: FloatArray, second: FloatArray) -> float:
    first, second = first - first.mean(), second - second.mean()
    scale = float(np.sqrt((first @ first) * (second @ second)))
    return float(first @ second) / scale if scale > 0 else 0.0
