"""Which headers mean a displacement or a base shear, and which only look as if they did."""

from dataclasses import dataclass

from api.numerals import WESTERN_DIGITS
from api.problems import quoted
from api.readers.columns import words
from api.readers.curves.cases import listed
from api.readers.table import Column, Dimension, Table
from api.readers.unit_words import dimension_of, folded, unit_size
from compute.errors import InputError


def _phrases(text: str) -> tuple[str, ...]:
    return tuple(words(phrase) for phrase in text.split(","))


_NEVER = _phrases(
    "step, steps, stepnum, increment, iteration, index, no, row, id, time, factor, lambda, λ, lf, "
    "multiplier, ratio, percent, pct, coefficient, coeff, normalized, normalised, spectral, sd, "
    "sa, period, rotation, ductility, height, elevation, weight, mass, گام, نسبت, ضریب, زمان"
)
_DERIVED = _phrases("idealized, idealised, bilinear, yield, ultimate, target, design, fit, max")
# A unit does not overrule these, since a row of units may be in another order.
_PLAINLY_NAMED = _phrases("displacement, displ, disp, shear, force")
_RATIO_UNITS = {"%", "rad", "m/m", "mm/mm", "in/in", "g"}


@dataclass(frozen=True)
class Axis:
    """`tiers` are groups of header words, the most telling first."""

    field: str
    meaning: str
    dimension: Dimension
    tiers: tuple[tuple[str, ...], ...]
    never: tuple[str, ...]
    only_with_unit: tuple[str, ...] = ()

    def rules_out(self, column: Column) -> bool:
        """Whether the header says that the column is something else."""
        if column.unit in _RATIO_UNITS or _has(column, _NEVER + self.never):
            return True
        if self._has_unit(column):
            return False
        return _has(column, self.only_with_unit) or dimension_of(column.unit) in _OTHERS[self.field]

    def candidates(self, table: Table) -> list[Column]:
        """The columns that fit best: by their names, or failing that by their units."""
        usable = [c for c in table.columns if c.header and not self.rules_out(c) and c.is_numeric]
        raw = [column for column in usable if not _has(column, _DERIVED)]
        groups = [
            [c for c in pool if _has(c, tier)] for pool in (raw, usable) for tier in self.tiers
        ]
        groups.append([c for c in usable if self._has_unit(c) and not _has(c, _PLAINLY_NAMED)])
        found = next(filter(None, groups), [])
        return [column for column in found if _has(column, _CONTROL[self.field])] or found

    def _has_unit(self, column: Column) -> bool:
        return unit_size(column.unit, self.dimension) is not None


_OTHERS = {"x_column": (Dimension.FORCE, Dimension.TIME), "y_column": (Dimension.LENGTH,)}
_CONTROL = {
    "x_column": _phrases("roof, top, monitored, control, بام"),
    "y_column": _phrases("base, total, پایه"),
}

DISPLACEMENT = Axis(
    "x_column",
    "displacement",
    Dimension.LENGTH,
    tiers=(
        _phrases(
            "displacement, displacements, displ, disp, dis, droof, uroof, dtop, roofdisp, "
            "deflection, deformation, تغییر مکان, تغییرمکان, جابجایی, جابه جایی, desplazamiento, "
            "deslocamento, déplacement, deplacement, spostamento, verschiebung, deplasman, 位移, "
            "الإزاحة, إزاحة, перемещение"
        ),
        _phrases("delta, δ, d, u, ux, uy, dx, dy, drift"),
    ),
    never=_phrases("h, vertical, uz"),
    only_with_unit=_phrases("drift, idr, isdr, rdr, theta, θ, دریفت, deriva"),
)
SHEAR = Axis(
    "y_column",
    "base shear",
    Dimension.FORCE,
    tiers=(
        _phrases(
            "base shear, base force, baseshear, baseforce, base reaction, vb, vbase, برش پایه"
        ),
        _phrases(
            "shear, force, reaction, reactions, برش, نیرو, نیروی, cortante, fuerza, taglio, "
            "tranchant, kraft, kesme, 剪力, 基底剪力, القص, قوة, сила"
        ),
        _phrases("load, v, f, vx, vy, fx, fy"),
    ),
    never=_phrases("w, axial, vertical, gravity, moment, fz, case"),
)


def _has(column: Column, phrases: tuple[str, ...]) -> bool:
    name = f" {column.name} "
    return any(f" {phrase} " in name for phrase in phrases)


def matching(table: Table, wanted: str) -> list[Column]:
    """The columns that a caller means by a header, or by a number from 1."""
    for matches in (
        lambda column: folded(column.header).split() == folded(wanted).split(),
        lambda column: column.name and column.name == words(wanted),
    ):
        if found := [column for column in table.columns if matches(column)]:
            return found
    number = wanted.translate(WESTERN_DIGITS)
    if number.isascii() and number.isdigit():
        return list(table.columns[int(number) - 1 : int(number)]) if len(number) < 9 else []
    return table.find_all(wanted) if words(wanted) else []


def named_column(table: Table, wanted: str, field: str) -> Column:
    found = matching(table, wanted)
    if len(found) != 1:
        problem = "Several columns match" if found else "No column matches"
        raise InputError(
            field,
            f"{problem} {quoted(wanted)}. Give a header or a number from: {describe(table)}.",
        )
    return found[0]


def number_of(column: Column, table: Table) -> int:
    return list(table.columns).index(column) + 1


def describe(table: Table, columns: list[Column] | None = None) -> str:
    """Columns as a refusal lists them: "2 (Monitored Displ), 3 (Base Force)"."""
    return listed(
        [
            f"{number} ({column.header[:40]})" if column.header else str(number)
            for number, column in enumerate(table.columns, 1)
            if columns is None or column in columns
        ]
    )
