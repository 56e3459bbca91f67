"""The columns of a storey table that an analysis fills: stiffness, movement, shear and load."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from api.problems import quoted
from api.readers.storeys.columns import CUMULATIVE, measured, named_by_symbol
from api.readers.table import Column, Dimension, Table
from api.readers.unit_words import dimension_of
from compute.arrays import FloatArray
from compute.quantities import Quantity


@dataclass(frozen=True)
class _Kind:
    """`with_unit` are names that mean this only where their unit says so too."""

    dimension: Dimension
    quantity: Quantity
    phrases: tuple[str, ...] = ()
    with_unit: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    without: tuple[str, ...] = ()


_NOT_ELASTIC = ("design", "inelastic", "amplified", "allowable", "allowed", "limit", "ratio")
_KINDS = {
    "stiffnesses": _Kind(
        Dimension.STIFFNESS,
        Quantity.STIFFNESS,
        phrases=("stiffness", "stiffnesses", "stiff", "سختی", "الجساءه", "rigidez"),
        symbols=("k", "ki", "k i", "kx", "k x", "ky", "k y"),
        without=("ratio", "torsional", "rotational"),
    ),
    "displacements": _Kind(
        Dimension.LENGTH,
        Quantity.DISPLACEMENT,
        phrases=(
            "displacement",
            "displacements",
            "disp",
            "deflection",
            "تغییرمکان",
            "جابجایی",
            "جابه جایی",
            "الازاحه",
            "desplazamiento",
        ),
        with_unit=("ux", "uy", "u", "x dir", "y dir", "تغییر مکان"),
        without=(*_NOT_ELASTIC, "relative", "interstorey", "interstory", "نسبی"),
    ),
    # With no unit of length, a drift may be a ratio.
    "drifts": _Kind(
        Dimension.LENGTH,
        Quantity.DISPLACEMENT,
        with_unit=("drift", "drifts", "relative displacement", "دریفت", "نسبی"),
        without=_NOT_ELASTIC,
    ),
    "shears": _Kind(
        Dimension.FORCE,
        Quantity.FORCE,
        phrases=("shear", "shears", "برش"),
        without=("base", "capacity", "strength", "ratio", "stiffness", "wall"),
    ),
    "gravity_loads": _Kind(
        Dimension.FORCE,
        Quantity.FORCE,
        phrases=("gravity load", "gravity loads", "gravity", "vertical load", "ثقلی"),
        without=("centre", "center"),
    ),
}
_AXES = {"x": {"x", "ux", "kx"}, "y": {"y", "uy", "ky"}}


def find_results(table: Table, wanted: Iterable[str], direction: str | None) -> dict[str, Column]:
    """The columns for those of the `wanted` lists that the table has."""
    if direction:
        other = _AXES["y" if direction == "x" else "x"]
        table = replace(table, columns=[c for c in table.columns if other.isdisjoint(_words(c))])
    found = {name: _find(table, name) for name in wanted} if table.columns else {}
    return {name: column for name, column in found.items() if column}


def result_values(name: str, column: Column) -> FloatArray:
    """In m, N or N/m, with NaN for an empty cell."""
    return measured(column, _KINDS[name].dimension, _KINDS[name].quantity)


def _find(table: Table, name: str) -> Column | None:
    kind = _KINDS[name]
    candidates = table.find_all(*kind.phrases, without=kind.without) + [
        column
        for column in table.find_all(*kind.with_unit, without=kind.without)
        if dimension_of(column.unit) == kind.dimension
    ]
    candidates = candidates or [c for s in kind.symbols if (c := named_by_symbol(table, s))]
    candidates = list(dict.fromkeys(candidates))
    own = [column for column in candidates if {*_words(column)}.isdisjoint(CUMULATIVE)]
    if name == "gravity_loads" and candidates and not own:
        raise table.error(
            f"Column {quoted(candidates[0].header)} is a running sum. Give the gravity load of "
            "each floor alone, headed gravity load."
        )
    candidates = own or candidates
    if len(candidates) > 1:
        first, second = (quoted(column.header) for column in candidates[:2])
        raise table.error(
            f"Columns {first} and {second} could both be the {name}. If they are X and Y, send "
            "direction=x or direction=y; otherwise remove or rename one."
        )
    return candidates[0] if candidates else None


def _words(column: Column) -> list[str]:
    return column.name.split()
