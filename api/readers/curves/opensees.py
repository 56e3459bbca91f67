"""A curve from two OpenSees node recorders: displacements, and the reactions of the supports."""

import re
from dataclasses import dataclass

import numpy as np

from api.context import current
from api.readers.curves.headers import named_column, number_of
from api.readers.curves.points import FIELD, Points, Selection, lead, unit_of, values_of
from api.readers.table import Dimension, Table
from compute.arrays import FloatArray
from compute.errors import InputError

_REACTIONS_NAME = re.compile(r"react|shear|force|[rv]_?base", re.IGNORECASE)
_DEGREES_OF_FREEDOM = (2, 3, 6)
_WIDEST = 2000


@dataclass(frozen=True, eq=False)
class _Recorder:
    """`values` is [column, step]. `first` is 1 where column 0 is the time or the load factor."""

    table: Table
    values: FloatArray
    first: int

    @property
    def total(self) -> FloatArray:
        return np.asarray(self.values[self.first :].sum(axis=0))

    @property
    def furthest(self) -> int:
        """The column that moves most; of nodes that move as one floor, the first."""
        travel = np.median(np.nan_to_num(np.abs(self.values[self.first :])), axis=1)
        return self.first + int(np.argmax(travel >= 0.98 * travel.max()))


def is_pair(one: Table, other: Table) -> bool:
    """Whether two tables look like recorders, as against a curve each."""
    if any(t.has_header and len(t.columns) > 1 for t in (one, other)):
        return False
    return all(len(t.numeric_columns) == len(t.columns) <= _WIDEST for t in (one, other))


def read(*tables: Table, selection: Selection) -> Points:
    if selection.case is not None:
        raise InputError("case", "Recorder files hold one analysis. Leave case out.")
    moves, reactions = _told_apart(*_recorders(tables))
    x = moves.furthest
    if selection.x_column is not None:
        x = _place(moves, selection.x_column, "x_column")
    summed = list(range(reactions.first, len(reactions.values)))
    if selection.y_column is None:
        _check_equilibrium(reactions)
    else:
        summed = [
            _place(reactions, each, "y_column") for each in re.split("[,;]", selection.y_column)
        ]
    numbers = ",".join(str(place + 1) for place in sorted(set(summed)))
    current().sheet.warn(
        "curve-assembled",
        f"The displacement is column {x + 1} of {moves.table.name or 'one file'}, which must not "
        f"be a drift ratio. The base shear is minus the sum of columns {numbers} of "
        f"{reactions.table.name or 'the other'}.",
    )
    length = unit_of(moves.table.columns[x], Dimension.LENGTH)
    force = unit_of(reactions.table.columns[summed[0]], Dimension.FORCE)
    shear = -reactions.values[sorted(set(summed))].sum(axis=0)
    return Points(moves.values[x] * length, shear * force, Selection(str(x + 1), numbers))


def _recorders(tables: tuple[Table, ...]) -> tuple[_Recorder, _Recorder]:
    one, other = (np.array(values_of(*table.columns)) for table in tables)
    counts = one.shape[1], other.shape[1]
    if counts[0] != counts[1]:
        raise InputError(
            FIELD,
            f"The two files have {counts[0]} and {counts[1]} rows. Send one curve, or the "
            "displacement and reaction recorders of one analysis, both whole.",
        )
    finite = np.isfinite(one[0] + other[0])
    if min(len(one), len(other)) > 1 and np.allclose(one[0, finite], other[0, finite], 1e-4, 0):
        if all(lead(values[0], values[1]) > 0.05 for values in (one, other)):
            raise InputError(FIELD, "Each of the two files holds a curve of its own. Send one.")
        return _Recorder(tables[0], one, 1), _Recorder(tables[1], other, 1)
    for table, values in zip(tables, (one, other), strict=True):
        if len(values) > 1 and not _are_alike(values[0], values[1:].sum(axis=0)):
            raise table.error(
                "The first column is unlike the others, as a load factor is, but the other file "
                "does not share it. Send one curve, or two recorders that both use -time."
            )
    return _Recorder(tables[0], one, 0), _Recorder(tables[1], other, 0)


def _are_alike(first: FloatArray, rest: FloatArray) -> bool:
    return bool(np.nanmedian(np.sign(first) * np.sign(rest)) > 0 and abs(lead(first, rest)) < 0.08)


def _told_apart(one: _Recorder, other: _Recorder) -> tuple[_Recorder, _Recorder]:
    """The displacements, then the reactions."""
    named = [bool(_REACTIONS_NAME.search(each.table.name)) for each in (one, other)]
    if named[0] != named[1]:
        return (one, other) if named[1] else (other, one)
    ahead = lead(one.total, other.total)
    if abs(ahead) < 0.02:
        raise InputError(
            FIELD,
            "Nothing shows which file holds the reactions. Put 'reactions' in that file's name.",
        )
    return (one, other) if ahead > 0 else (other, one)


def _place(recorder: _Recorder, wanted: str, field: str) -> int:
    place = number_of(named_column(recorder.table, wanted.strip(), field), recorder.table) - 1
    if place < recorder.first:
        raise InputError(field, "Column 1 is the load factor or the time. Give a later column.")
    return place


def _check_equilibrium(reactions: _Recorder) -> None:
    """Only the lateral reactions sum to a multiple of the load factor."""
    values, total = reactions.values[reactions.first :], reactions.total
    factor = reactions.values[0]
    holds_gravity = len(values) > 1 and _starts_loaded(total)
    if reactions.first and _follows(total, factor) and not holds_gravity:
        return
    one_of_several = reactions.first and any(
        _follows(values[offset::stride].sum(axis=0), factor)
        for stride in _DEGREES_OF_FREEDOM
        for offset in (0, 1)
        if len(values) % stride == 0
    )
    if one_of_several or holds_gravity:
        raise InputError(
            "y_column",
            "The reactions do not sum to the lateral load, as if several degrees of freedom were "
            "recorded. List the lateral columns by number, such as y_column=2,5,8.",
        )
    if reactions.first:
        current().sheet.warn(
            "reactions-unbalanced",
            "The reactions are not in step with the first column. If that is the load factor, "
            "check that every support was recorded, in the direction of the push only.",
        )


def _starts_loaded(total: FloatArray) -> bool:
    return len(total) > 20 and bool(abs(total[0]) > 0.5 * np.nanmedian(np.abs(total)))


def _follows(total: FloatArray, factor: FloatArray) -> bool:
    """Whether most steps change the total in one proportion to the load factor."""
    rises, steps = np.diff(total), np.diff(factor)
    size = np.abs(np.nan_to_num(steps))
    # Small steps are lost in the six digits that a recorder writes.
    large = (size >= np.percentile(size, 75)) & (size > 1e-100) & np.isfinite(rises)
    if not large.any():
        return False
    spread = np.abs(total - total[0] - np.median(rises[large] / steps[large]) * factor)
    scatter = np.nanpercentile(np.abs(spread - np.nanmedian(spread)), 80)
    return bool(scatter < 0.003 * np.nanmedian(np.abs(total - total[0])))
