"""The columns that tables of analysis results have: intensities, demands and flags."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from api.context import current
from api.fields import LARGEST, SMALLEST_POSITIVE
from api.problems import quoted
from api.readers.cells import is_number, is_word
from api.readers.columns import words
from api.readers.curves.headers import named_column
from api.readers.noted_units import is_in_percent, noted_unit
from api.readers.table import Column, Dimension, Table
from api.readers.unit_words import dimension_of, is_unit, unit_size
from api.schemas import Inputs
from compute.arrays import FloatArray
from compute.errors import InputError

INTENSITY = (
    *("im", "iml", "sa", "psa", "sat", "pga", "intensity", "acceleration", "ground motion"),
    *("capacity", "capacities", "شدت", "شتاب", "ظرفیت", "الشده", "التسارع"),
)
NOT_INTENSITY = ("floor", "roof", "unscaled", "record", "id", "name", "number", "rate", "period")
_DRIFT = ("drift", "drifts", "idr", "midr", "isdr", "misdr", "isd", "theta", "θ", "دریفت", "deriva")
DEMAND = (*_DRIFT, "edp", "demand", "dm", "ductility", "displacement", "disp")
RECORD = (
    *("record", "records", "rec", "gm", "motion", "eq", "earthquake", "rsn", "event", "name", "id"),
    "رکورد",
)

# What follows Sa in brackets is its period and damping, unless it is a unit.
_SPECTRAL = re.compile(r"(?<![a-z])p?sa_?\s*[(\[]([^()\[\]]*)[)\]]", re.IGNORECASE)
_PERIOD = re.compile(r"\s*(?:T\w?\s*=\s*)?([0-9]*[.,]?[0-9]+)\s*(?:s|sec)?\s*(?:[,;].*%)?", re.I)
_UNBRACKETED = re.compile(r"(?<![a-z])p?sa[ _]*(?:at )?(?:T ?= ?)?([0-9]{1,2}[.p][0-9]{1,4})", re.I)
_COLLAPSE_CELL = re.compile(r"[+]?inf(?:inity)?|∞|collapsed?|c|فرو[ \u200c]?ر[یي]زش", re.IGNORECASE)
_LIMIT_FIELDS = ("thresholds", "collapse_edp")
_LARGEST_RATIO, _LARGEST_LIKELY_RATIO = 0.5, 0.1


def chosen_column(table: Table, inputs: Inputs, field: str) -> Column | None:
    """The column that a field of the request names or numbers."""
    return named_column(table, inputs[field], field) if field in inputs else None


def single(found: Sequence[Column], table: Table, field: str) -> Column | None:
    if len(found) > 1:
        names = ", ".join(quoted(column.header) for column in found[:6])
        raise table.error(f"Any of the columns {names} could be meant. Choose one with {field}.")
    return found[0] if found else None


def intensity_columns(table: Table, inputs: Inputs) -> list[Column]:
    if chosen := chosen_column(table, inputs, "im_column"):
        return [chosen]
    numeric = [plain_header(column) for column in table.columns]
    found = replace(table, columns=numeric).find_all(*INTENSITY, without=NOT_INTENSITY + DEMAND)
    return [table.columns[numeric.index(column)] for column in found if column.is_numeric]


def demand_columns(table: Table, inputs: Inputs) -> list[Column]:
    if chosen := chosen_column(table, inputs, "edp_column"):
        return [chosen]
    found = table.find_all(*DEMAND, without=("residual", "res", "limit"))
    return list(filter(holds_demands, found))


def holds_demands(column: Column) -> bool:
    """Whether a column is numbers, or starts as numbers and goes on in marks of collapse."""
    return is_number(column.cells[0]) or _with_gaps(column).is_numeric


def plain_header(column: Column) -> Column:
    """The column without the period in its header, which would be taken for a unit."""
    header = _SPECTRAL.sub(lambda sa: sa[0] if is_unit(sa[1]) else "Sa ", column.header[:200])
    return replace(column, header=header)


def stated_period(text: str) -> float | None:
    """The period in a name such as SA(1.0), Sa(T=0.8 s), Sa 0.8 s or SA1P0, and 0 for PGA."""
    for bracketed in _SPECTRAL.findall(text[:200]):
        if (period := _PERIOD.fullmatch(bracketed)) and len(period[1]) < 10:
            return float(period[1].replace(",", "."))
    if period := _UNBRACKETED.search(text[:200]):
        return float(period[1].casefold().replace("p", "."))
    return 0.0 if "pga" in words(text[:200]).split() else None


def intensities(column: Column, *, gaps: bool = False, zeros: bool = False) -> FloatArray:
    """In g, which is assumed where no unit is stated."""
    values = column.numbers(gaps=gaps)
    _check_sizes(column, values, "an intensity", zeros=zeros)
    size = plain_header(column).size(Dimension.ACCELERATION)
    unit = noted_unit(column, Dimension.ACCELERATION) if size is None else ""
    return values * (size or unit_size(unit, Dimension.ACCELERATION) or 1.0)


def demands(column: Column) -> FloatArray:
    """As written, but percent as a fraction; NaN where a cell is empty or marks a collapse."""
    column = _with_gaps(column)
    if not isinstance(column.cells, np.ndarray):
        for row in [row for row, cell in enumerate(column.cells) if is_word(cell)][:1]:
            raise column.error(
                row,
                f"{quoted(column.texts[row])} is no demand. Give a number, or for a collapse write "
                "collapse or leave the cell empty.",
            )
    values = column.numbers(gaps=True)
    _check_sizes(column, values, "a peak demand", zeros=True)
    if column.unit != "%":
        return values
    current().sheet.warn(
        "percent-converted",
        "The file's demands are in percent, and were read as fractions. Thresholds are fractions "
        "too: 2% is 0.02.",
    )
    return values / 100


def with_percent_as_unit(table: Table, inputs: Inputs) -> Table:
    """With % as the unit of demands that say so in other ways, unless the limits are in it too."""
    if any(np.max(inputs.get(field, 0)) > _LARGEST_LIKELY_RATIO for field in _LIMIT_FIELDS):
        return table
    marked = list(filter(is_in_percent, demand_columns(table, inputs)))
    return replace(
        table, columns=[replace(c, unit_cell="%") if c in marked else c for c in table.columns]
    )


def refuse_other_scale(column: Column, values: FloatArray, thresholds: FloatArray) -> None:
    """Refuse demands with no unit that only fit these limits as percent, or as millimetres."""
    usual, largest = np.median(values), thresholds.max()
    if dimension_of(column.unit) or column.unit == "%" or largest > _LARGEST_LIKELY_RATIO:
        return
    is_drift = not set(column.name.split()).isdisjoint(_DRIFT) and largest < _LARGEST_LIKELY_RATIO
    out_of_reach = values.min() > largest and usual > 10 * largest
    if out_of_reach or (is_drift and usual > 2 * _LARGEST_LIKELY_RATIO):
        raise column.source.error(
            f"Half of the demands are above {usual:.3g}, and no threshold is above {largest:g}, "
            "so they seem to differ in unit. If the demands are in percent, head them drift (%); "
            "otherwise state their unit in the header, and give thresholds in it."
        )


def check_limits(columns: Sequence[Column], inputs: Inputs) -> None:
    """Refuse limits in percent for demands that `demands` turns into fractions."""
    if not any(column.unit == "%" for column in columns):
        return
    for field in _LIMIT_FIELDS:
        if (largest := np.max(inputs.get(field, 0))) > _LARGEST_RATIO:
            raise InputError(
                field,
                f"The file's demands are in percent, and are read as fractions. Give {largest:g}% "
                f"as {largest / 100:g}.",
            )


def assumed(what: str) -> None:
    current().sheet.warn(
        "columns-assumed", f"The file's header does not say what it holds. It was read as {what}."
    )


def _with_gaps(column: Column) -> Column:
    if isinstance(column.cells, np.ndarray):
        return column
    cells = ["" if _COLLAPSE_CELL.fullmatch(str(cell)) else cell for cell in column.cells]
    return replace(column, cells=cells)


def _check_sizes(column: Column, values: FloatArray, what: str, *, zeros: bool) -> None:
    small = (values < SMALLEST_POSITIVE) & ~(zeros & (values == 0))
    if len(wrong := np.flatnonzero(small | (values > LARGEST))):
        raise column.error(
            wrong[0], f"{values[wrong[0]]:g} cannot be {what}. Give one above zero, of a real size."
        )
