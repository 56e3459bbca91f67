"""Which columns of a table hold a building's storeys, and in what units."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from api.context import current
from api.fields import LARGEST, SMALLEST_POSITIVE
from api.problems import quoted
from api.readers.columns import words
from api.readers.noted_units import noted_unit
from api.readers.storeys.labels import ROOF, ranks
from api.readers.table import Column, Dimension, Table
from api.readers.unit_words import dimension_of, unit_size
from compute.arrays import FloatArray
from compute.quantities import G, Quantity

_LABELS = (
    *("storey", "story", "storeys", "stories", "level", "floor", "name", "طبقه", "طبقات"),
    *("الطابق", "الدور", "piso", "nivel", "étage", "niveau", "piano", "geschoss", "kat", "этаж"),
)
_ELEVATIONS = (
    *("elevation", "elevations", "elev", "تراز", "above base", "above the base", "above ground"),
    *("from base", "from the base", "cumulative height", "المنسوب", "elevación", "cota", "отметка"),
)
_STOREY_HEIGHTS = ("storey height", "story height", "floor to floor", "interstorey", "interstory")
_HEIGHTS = (
    *(*_STOREY_HEIGHTS, "height", "heights", "ارتفاع"),
    *("الارتفاع", "altura", "hauteur", "altezza", "höhe", "yükseklik", "высота"),
)
_WEIGHTS = (
    *("seismic weight", "effective weight", "weight", "weights", "وزن"),
    *("الوزن", "peso", "poids", "gewicht", "ağırlık", "вес"),
)
_MASSES = (
    "seismic mass",
    "mass",
    "masses",
    "mass x",
    "massx",
    "جرم",
    "الکتله",
    "masa",
    "masse",
    "massa",
    "kütle",
)
CUMULATIVE = ("cum", "cumulative", "تجمعی", "acumulado", "acumulada", "cumulé")
# Words of columns that hold a part, a running sum or a product.
_DERIVED = (*CUMULATIVE, "self", "dead", "live", "unit", "per", "ratio")
_NOT_MASSES = (*_DERIVED, "center", "centre", "moment", "inertia")


@dataclass(frozen=True)
class StoreyColumns:
    """`weight` may hold masses, as `is_mass` says."""

    label: Column | None
    height: Column | None
    elevation: Column | None
    weight: Column | None
    is_mass: bool = False

    @property
    def height_is_explicit(self) -> bool:
        """Whether the header rules out that the heights are measured from the base."""
        return self.height is not None and any(each in self.height.name for each in _STOREY_HEIGHTS)


def find_columns(table: Table, results: Sequence[Column] = ()) -> StoreyColumns:
    """`results` are columns that are known to hold something else."""
    found = _by_header(_without(table, results)) if table.has_header else None
    if found and (results or found.weight or found.height or found.elevation):
        return found
    for note in table.notes:
        named = set(words(note).split())
        if named & {*_HEIGHTS, *_ELEVATIONS} and named & {*_WEIGHTS, *_MASSES}:
            raise table.error(
                f"The rows between the header {quoted(note)} and this line could not be read. "
                "Give each storey one line, with plain numbers.",
                0,
            )
    return found or _by_position(table)


def _by_header(table: Table) -> StoreyColumns:
    levels = [c for c in table.find_all("level") if dimension_of(c.unit) == Dimension.LENGTH]
    elevation = (
        table.find(*_ELEVATIONS)
        or named_by_symbol(table, "z", "zi", "z i")
        or next(iter(levels), None)
    )
    table = _without(table, [elevation])
    # "Weight x height" is neither.
    table = _without(table, [c for c in table.find_all(*_WEIGHTS) if "height" in c.name])
    height = table.find(*_HEIGHTS, without=(*_DERIVED, "total", "drift", "displacement"))
    height = height or named_by_symbol(table, "hs", "hsx", "h", "hi", "h i", "hx", "h x")
    weight = table.find(*_WEIGHTS, without=_DERIVED) or named_by_symbol(
        table, "w", "wi", "w i", "wx", "w x"
    )
    mass = None
    if weight is None:
        mass = table.find(*_MASSES, without=_NOT_MASSES) or named_by_symbol(table, "m", "mi", "m i")
        mass = mass or _translational_mass(table)
    label = _label(_without(table, [height, weight, mass]))
    return StoreyColumns(label, height, elevation, weight or mass, mass is not None)


def measured(column: Column, dimension: Dimension, quantity: Quantity) -> FloatArray:
    """In the units of `compute`, with NaN for an empty cell."""
    size = column.size(dimension) or _noted(column, dimension, quantity)
    size = size or _assumed(column, quantity)
    return _numbers(column) * size


def lengths(column: Column) -> FloatArray:
    return measured(column, Dimension.LENGTH, Quantity.LENGTH)


def weights(column: Column, *, is_mass: bool) -> FloatArray:
    """In N, with NaN for an empty cell."""
    if not is_mass:
        return measured(column, Dimension.FORCE, Quantity.FORCE)
    values = _numbers(column)
    if size := column.size(Dimension.MASS) or _noted(column, Dimension.MASS, Quantity.MASS):
        return values * size * G
    refusal = column.source.error(
        f"Column {quoted(column.header)} states no unit of mass. Put one in its header, as in "
        "mass (t), mass (kg) or mass (kip-s2/in)."
    )
    # Outside si no unit of mass is the obvious one, and the candidates differ tenfold.
    if current().units != "si":
        raise refusal
    current().refuse_unless_warned(refusal)
    _warn_of_unit(column, "tonnes")
    return values * 1000 * G


def _numbers(column: Column) -> FloatArray:
    values = column.numbers(gaps=True)
    absurd = (abs(values) > LARGEST) | ((values != 0) & (abs(values) < SMALLEST_POSITIVE))
    if absurd.any():
        row = absurd.argmax()
        raise column.error(
            row, f"{values[row]:g} is outside any real building. Check its exponent."
        )
    return values


def _noted(column: Column, dimension: Dimension, quantity: Quantity) -> float | None:
    """The size of a unit in a title. "Units: kip, ft" leaves open that drifts are in inches."""
    unit = noted_unit(column, dimension, listed=quantity in (Quantity.LENGTH, Quantity.FORCE))
    size = unit_size(unit, dimension)
    is_too_low = quantity == Quantity.LENGTH and size and not (_numbers(column) * size > 1).any()
    if size is None or is_too_low:
        return None
    _warn_of_unit(column, f"{unit}, as the text beside the table says")
    return size


def _assumed(column: Column, quantity: Quantity) -> float:
    unit = current().unit(quantity)
    _warn_of_unit(column, unit.label)
    return unit.size


def _warn_of_unit(column: Column, unit: str) -> None:
    name = f"Column {quoted(column.header)}" if column.header else "A column"
    current().sheet.warn("unit-assumed", f"{name} states no unit, and was read in {unit}.")


def _without(table: Table, taken: Sequence[Column | None]) -> Table:
    return replace(table, columns=[column for column in table.columns if column not in taken])


def named_by_symbol(table: Table, *symbols: str) -> Column | None:
    """The column headed by a symbol alone: "w (kN)" or "w_kN", but not "w h^k"."""
    for symbol in symbols:
        for column in table.columns:
            unit = words(column.unit) if dimension_of(column.unit) else ""
            if column.name in (symbol, f"{symbol} {unit}"):
                return column
    return None


def _translational_mass(table: Table) -> Column | None:
    """UX of ETABS's mass summary, which elsewhere heads a displacement."""
    column = named_by_symbol(table, "ux")
    titled = any("mass" in note.casefold() for note in table.notes)
    return column if column and (titled or dimension_of(column.unit) == Dimension.MASS) else None


def _label(table: Table) -> Column | None:
    exact = [column for name in _LABELS for column in table.columns if column.name == name]
    numbered = [c for c in table.find_all(*_LABELS) if c.name.endswith((" no", " number", " id"))]
    textual = [column for column in table.columns if not column.is_numeric]
    named = [column for column in table.find_all(*_LABELS) if not column.is_numeric]
    # Numbered storeys under a roof.
    mixed = [c for c in table.columns if ranks(c.texts[:1] + c.texts[-1:]).count(ROOF) == 1]
    return next(iter(exact + named + numbered + textual + mixed), None)


def _by_position(table: Table) -> StoreyColumns:
    columns = table.columns
    if len(columns) not in (2, 3) or not all(column.is_numeric for column in columns[-2:]):
        return StoreyColumns(None, None, None, None)
    label = columns[0] if len(columns) == 3 else None
    if label and label.is_numeric and len(set(label.texts)) < len(table):
        return StoreyColumns(None, None, None, None)
    current().sheet.warn(
        "columns-assumed",
        f"The table has no header, so its columns were read as {'storey, ' if label else ''}height "
        "and weight. Add a header such as storey, height (m), weight (kN).",
    )
    return StoreyColumns(label, columns[-2], None, columns[-1])
