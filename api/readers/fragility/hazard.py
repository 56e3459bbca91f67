"""A hazard curve: two columns, or a row for each site as OpenQuake and the USGS write it."""

import math
import re
from collections.abc import Sequence

import numpy as np

from api.context import Upload
from api.fields import LARGEST
from api.json_body import is_json_object
from api.problems import quoted
from api.readers.cells import marks_shown, to_number
from api.readers.curves.headers import describe
from api.readers.fragility import columns, saved
from api.readers.fragility.bare_hazard import by_size
from api.readers.fragility.labels import row_numbers
from api.readers.fragility.tidy import one_table, with_plain_cells
from api.readers.summaries import summary_rows, without_rows
from api.readers.table import Column, Table
from api.schemas import Inputs
from compute.arrays import FloatArray
from compute.errors import InputError
from compute.fragility.risk import Hazard, hazard_curve, rate_of

_FIELD = "hazard"
_WANTED = "a column of intensities in g and a column of annual rates"
_RATES = ("rate", "rates", "frequency", "maf", "mafe", "afe", "afoe", "lambda", "λ", "نرخ")
_PROBABILITIES = (
    "poe",
    "poes",
    "probability",
    "prob",
    "apoe",
    "ape",
    "pe",
    "احتمال",
    "الاحتمال",
    "probabilidad",
    "probabilité",
    "probabilità",
)
_RETURN_PERIODS = (
    "return period",
    "tr",
    "rp",
    "ari",
    "mri",
    "بازگشت",
    "retorno",
    "retour",
    "ritorno",
)
_IN_YEARS = ("year", "years", "yr", "yrs", "سال")
_INVERSE = re.compile(r"1 ?/|.{0,20}= ?1 ?/ ?(?:tr|rp|return)", re.IGNORECASE)
_ANNUAL = ("annual", "apoe", "ape", "سالانه", "سالیانه", "anual", "annuelle")
_INVESTIGATION_TIME = re.compile(r"investigation_time\s*=\s*([0-9]{1,9}(?:\.[0-9]+)?)", re.I)
_MEASURE = re.compile(r"imt\s*=\s*\W*([A-Za-z_]+(?:\([^)]*\))?)", re.IGNORECASE)
_YEARS = re.compile(r"([0-9]{1,9})[\s_-]*(?:years?|yrs?|y|سال|años|ans|anni)\b", re.IGNORECASE)


def read_hazard(uploads: Sequence[Upload], inputs: Inputs) -> Hazard:
    if len(uploads) == 1 and is_json_object(uploads[0].content):
        options = {"hazard_site", "im_column", "rate_column", "investigation_time"}
        return saved.read_hazard(uploads[0], inputs.keys() & options)
    table = with_plain_cells(one_table(uploads, _FIELD, _WANTED))
    levels = sorted((each for each in table.columns if not math.isnan(_level(each))), key=_level)
    if len(levels) > 2 and table.find_all("lon", "longitude", "poe"):
        im, rate, period = _site_row(table, levels, inputs)
    else:
        if "hazard_site" in inputs:
            raise InputError("hazard_site", "This file has no row for each site. Leave it out.")
        im, rate, period = _two_columns(table, inputs)
    return hazard_curve(im, rate, period, (_FIELD, _FIELD))


def _level(column: Column) -> float:
    """The intensity in a header such as 0.05 or poe-0.05, or NaN."""
    numeral = column.header.casefold().removeprefix("poe-")
    level = to_number(numeral, "," if "," in numeral and marks_shown([numeral]) != {"."} else ".")
    return level if 0 <= level <= LARGEST else math.nan


def _site_row(
    table: Table, levels: Sequence[Column], inputs: Inputs
) -> tuple[FloatArray, FloatArray, float | None]:
    """OpenQuake's values are probabilities in a time that its comment states; the USGS's, rates."""
    for name in sorted(inputs.keys() & {"im_column", "rate_column"}):
        raise InputError(name, "This file has a row for each site. Leave this field out.")
    row, stated = _site(table, inputs), _investigation_time(table)
    values = np.array([column.take([row]).numbers()[0] for column in levels])
    im = np.array([_level(column) for column in levels])
    period = _noted_period(table)
    if stated or levels[0].header.casefold().startswith("poe"):
        return im, _from_probabilities(table, values, stated, inputs, row), period
    return im, _from_rates(table, values, inputs, row), period


def _investigation_time(table: Table) -> float | None:
    stated = _INVESTIGATION_TIME.search(_heading(table))
    return float(stated[1]) if stated else None


def _noted_period(table: Table) -> float | None:
    measure = _MEASURE.search(_heading(table))
    period = columns.stated_period(measure[1]) if measure else None
    if measure and period is None:
        raise table.error(f"Its intensity is {quoted(measure[1])}. Send a curve of SA or PGA.")
    return period


def _heading(table: Table) -> str:
    """The text above the values. A comment with as many cells as they have is their header."""
    return " ".join([*table.notes, *(column.header for column in table.columns)])


def _site(table: Table, inputs: Inputs) -> int:
    labels = table.find_all("name", "site", "site id")
    names = labels[0].texts if labels else []
    numbers = [str(row + 1) for row in range(len(table))]
    choice = inputs.get("hazard_site", "1" if len(table) == 1 else "").casefold()
    for known in ([name.casefold() for name in names], numbers):
        if choice and known.count(choice) == 1:
            return known.index(choice)
    named = f" or a name, such as {', '.join(map(quoted, names[:5]))}" if names else ""
    raise InputError(
        "hazard_site",
        f"The file has {len(table)} sites. Choose one by its number from 1{named}.",
    )


def _two_columns(table: Table, inputs: Inputs) -> tuple[FloatArray, FloatArray, float | None]:
    if len(table) == 2 and len(table.numeric_columns) > 2 and not table.has_header:
        table = table.transposed()
    table = without_rows(table, summary_rows(table))
    named = table.find_all(*_RATES, *_PROBABILITIES, *_RETURN_PERIODS, "exceedance", "hazard")
    # Of a rate and what follows from it, side by side, the rate is taken.
    named = [each for each in named if each in table.find_all(*_RATES)] or named
    y = columns.chosen_column(table, inputs, "rate_column")
    y = y or columns.single([each for each in named if each.is_numeric], table, "rate_column")
    ims = [each for each in columns.intensity_columns(table, inputs) if each is not y]
    x = columns.single(ims, table, "im_column")
    rest = [column for column in table.numeric_columns if column not in (x, y)]
    if len(rest) == (x is None) + (y is None) + 1 and rest[0] is row_numbers(table):
        del rest[0]
    if len(rest) != (x is None) + (y is None) and not (x and y):
        raise table.error(
            f"Its columns are {describe(table)}. Send {_WANTED}, choose them with im_column and "
            "rate_column, or send hazard curves as OpenQuake or the USGS's nshmp-haz writes them."
        )
    x, y = (x or rest[0], y or rest[-1]) if x or y else by_size(*rest)
    im, rate = columns.intensities(x, zeros=True), _rates(table, y, inputs)
    order = np.argsort(im, kind="stable")
    periods = [*(columns.stated_period(each.header) for each in (x, y)), _noted_period(table)]
    return im[order], rate[order], next((each for each in periods if each is not None), None)


def _holds_return_periods(column: Column) -> bool:
    is_named = any(f" {name} " in f" {column.name} " for name in _RETURN_PERIODS)
    in_years = column.unit.casefold() in _IN_YEARS and (column.numbers() >= 1).all()
    return bool(is_named or in_years) and not _INVERSE.match(column.header)


def _rates(table: Table, column: Column, inputs: Inputs) -> FloatArray:
    """By the column's header, else by what the file or the request says of a span of years."""
    column.refuse_factor("rate")
    values = column.numbers() / (100 if column.says_percent else 1)
    if _holds_return_periods(column):
        if len(wrong := np.flatnonzero(values < 1e-6)):
            raise table.error("A return period is above zero. Mend this one.", wrong[0])
        return _from_rates(table, 1 / values, inputs)
    years = _YEARS.search(column.header[:200])
    if column in table.find_all(*_RATES):
        if years and float(years[1]) != 1:
            raise table.error(
                f"{quoted(column.header)} is no annual rate. Divide it by its years, or head it "
                "as a probability if it is one."
            )
        return _from_rates(table, values, inputs)
    stated = float(years[1]) if years else _investigation_time(table)
    is_annual = column in table.find_all(*_ANNUAL)
    if column in table.find_all(*_PROBABILITIES) or column.name == "p":
        return _from_probabilities(table, values, 1.0 if is_annual else stated, inputs)
    if stated or "investigation_time" in inputs:
        columns.assumed("intensities in g, and probabilities of exceedance")
        return _from_probabilities(table, values, stated, inputs)
    if not is_annual and (span := _YEARS.search(" ".join(table.notes)[:2000])):
        raise InputError(
            "investigation_time",
            f"The file's title speaks of {span[0]}. Give that span if its values are "
            "probabilities, or head them annual rate.",
        )
    columns.assumed("intensities in g, and annual rates of exceedance")
    return _from_rates(table, values, inputs)


def _from_rates(
    table: Table, rates: FloatArray, inputs: Inputs, row: int | None = None
) -> FloatArray:
    if "investigation_time" in inputs:
        raise InputError("investigation_time", "The file has annual rates. Leave this field out.")
    _check_range(table, rates, LARGEST, "an annual rate", row)
    return rates


def _from_probabilities(
    table: Table, values: FloatArray, stated: float | None, inputs: Inputs, row: int | None = None
) -> FloatArray:
    years = (
        inputs.setdefault("investigation_time", stated)
        if stated
        else inputs.get("investigation_time")
    )
    if not years:
        raise InputError(
            "investigation_time",
            "The file has probabilities, and no span of years. Give that span.",
        )
    if stated and years != stated:
        raise InputError("investigation_time", f"The file states {stated:g} years. Leave it out.")
    _check_range(table, values, 1, "a probability", row)
    return rate_of(values, years)


def _check_range(table: Table, values: FloatArray, top: float, what: str, row: int | None) -> None:
    if len(wrong := np.flatnonzero((values < 0) | (values > top))):
        raise table.error(
            f"{values[wrong[0]]:g} cannot be {what}. Mend it.", wrong[0] if row is None else row
        )
