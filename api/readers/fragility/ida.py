"""The results of an incremental dynamic analysis: its curves, or only its capacities."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from api.context import Upload, current
from api.json_body import is_json_object
from api.problems import quoted
from api.readers.fragility import columns, saved
from api.readers.fragility.ida_layouts import Series, find_series
from api.readers.fragility.labels import record_column, row_numbers
from api.readers.fragility.outcomes import collapse_flags
from api.readers.fragility.tidy import only_result_tables, only_results, without_details
from api.readers.sizes import CELLS
from api.readers.table import Column, Dimension, Table, read_tables
from api.readers.unit_words import dimension_of
from api.schemas import Inputs
from compute.arrays import FloatArray
from compute.errors import InputError
from compute.fragility.capacities import Capacities
from compute.fragility.curves import Ending, IdaCurve

COLUMN_FIELDS = ("im_column", "edp_column", "record_column")

_CAPACITY = ("capacity", "capacities", "ظرفیت")
_DECIMAL = re.compile(r"[0-9]*[.,][0-9]")
_MOST_CURVES = 5000


@dataclass(frozen=True)
class IdaFile:
    """Curves up to any collapse that the file marks. `period` is that in its header."""

    curves: list[IdaCurve]
    marks_collapse: bool
    period: float | None


@dataclass(frozen=True)
class CapacityList:
    names: list[str]
    capacities: Capacities
    period: float | None = None

    @classmethod
    def of(cls, im: FloatArray) -> "CapacityList":
        return cls([str(n + 1) for n in range(len(im))], Capacities(im, np.zeros(len(im), bool)))


def read_ida(uploads: Sequence[Upload], inputs: Inputs) -> IdaFile | CapacityList:
    if len(uploads) == 1 and is_json_object(uploads[0].content):
        return CapacityList(
            *saved.read_capacities(uploads[0], inputs.keys() & {"im", *COLUMN_FIELDS})
        )
    tables = read_tables(uploads, rows=CELLS)
    cells = sum(len(table) * len(table.columns) for table in tables)
    current().limits.check("samples", cells, "file")
    tables = only_result_tables(without_details(tables))
    tables = [columns.with_percent_as_unit(only_results(table), inputs) for table in tables]
    listed = len(tables) == 1 and not inputs.keys() & {"im", "edp_column"}
    if listed and (found := _capacity_list(tables[0], inputs)):
        current().limits.check("curve_points", len(found.names), "file")
        return found
    series = find_series(tables, inputs)
    if len(series) > _MOST_CURVES:
        raise InputError("file", f"It has {len(series)} curves. Send at most {_MOST_CURVES}.")
    for table in tables:
        _check_demands(table, inputs)
    return _curves(series)


def _check_demands(table: Table, inputs: Inputs) -> None:
    """Limits must be in the unit of the demands, and the default for collapse is a drift ratio."""
    named = columns.demand_columns(table, inputs) or table.columns
    columns.check_limits(named, inputs)
    others = table.find_all("ductility", "displacement", "disp")
    for column in [] if "collapse_edp" in inputs else named:
        if column in others or dimension_of(column.unit) == Dimension.LENGTH:
            raise InputError(
                "collapse_edp",
                f"{quoted(column.header)} is no drift ratio. Give the demand that counts as "
                "collapse, in the file's unit.",
            )


def _capacity_list(table: Table, inputs: Inputs) -> CapacityList | None:
    """One intensity for each record, perhaps beside its name and a flag."""
    if len(table) == 1 and len(table.numeric_columns) > 1:
        table = table.transposed()
    fell = collapse_flags(table, "censored")
    flag = fell.column if fell else None
    record = record_column(table, inputs, one_row_each=True) or row_numbers(table)
    column = _capacity_column(table, inputs, record, flag)
    if column is None:
        return None
    found = CapacityList.of(columns.intensities(column))
    capacities = found.capacities
    if fell:
        capacities = Capacities(capacities.im, ~fell.values)
    overtaken = capacities.im[capacities.censored] < capacities.reached.max(initial=0)
    if overtaken.any() and not table.find_all(*_CAPACITY, "censored"):
        raise table.error(
            "Some rows survive below the intensity at which others collapse, as single runs do. "
            "Count the collapses at each intensity for /v1/fragility/stripes or, if each row is a "
            "record's capacity, head that column capacity."
        )
    names = record.texts if record else found.names
    return CapacityList(names, capacities, columns.stated_period(column.header))


def _capacity_column(
    table: Table, inputs: Inputs, record: Column | None, flag: Column | None
) -> Column | None:
    """The only column of values, or the one that a name marks in a table with no demands."""
    values = [each for each in table.numeric_columns if each not in (flag, record)]
    demands = columns.demand_columns(table, inputs)
    named = [each for each in table.find_all(*_CAPACITY) if each in values and each not in demands]
    if named and "im_column" not in inputs:
        return columns.single(named, table, "im_column")
    intensities = columns.intensity_columns(table, inputs)
    # Row numbers beside several columns may belong to runs, but distinct names are records.
    lists_records = record and record.header and len(set(record.texts)) == len(table)
    at_collapse = [each for each in intensities if each in table.find_all("collapse")]
    if lists_records and at_collapse:
        return columns.single(at_collapse, table, "im_column")
    if demands:
        return None
    if len(values) == 1 and intensities in ([], values):
        return values[0] if _has_no_other_values(table, values[0], record) else None
    column = columns.single(intensities, table, "im_column") if lists_records else None
    # Counted rows of rising intensity are the levels of an IDA, with a column for each record.
    if column and record is row_numbers(table) and record not in table.find_all(*columns.RECORD):
        return None if (np.diff(column.numbers(gaps=True)) > 0).all() else column
    return column


def _has_no_other_values(table: Table, column: Column, record: Column | None) -> bool:
    """Whether no other column starts as a number does, as demands with a unit or a mark do."""
    others = (each for each in table.columns if each not in (column, record))
    return not any(_DECIMAL.match(each.texts[0]) and not each.is_numeric for each in others)


def _curves(series: Sequence[Series]) -> IdaFile:
    """Where nothing marks a collapse, a curve that stops below the highest intensity has one."""
    sheet, ordered = current().sheet, [each.in_order() for each in series]
    marked = any(each.states_outcomes or np.isnan(each.demand).any() for each in ordered)
    highest = max(each.im.max(initial=0) for each in ordered)
    curves, stopped, revived = [], 0, 0
    for each in ordered:
        gaps = np.isnan(each.demand)
        standing = int(gaps.argmax()) if gaps.any() else len(gaps)
        if not standing:
            raise each.source.error(
                f"Record {each.name[:60]} has no result below its first collapse or gap. Add a "
                "lower intensity or, if it was not run there, send a row for each run."
            )
        if len(gaps) == 1:
            raise each.source.error(
                f"Record {each.name[:60]} has only one run, which is no curve. Check its name. If "
                "the rows are capacities, head that column capacity; if they are unscaled runs, "
                "send them to /v1/fragility/cloud."
            )
        stops = not marked and each.im[-1] < highest * (1 - 1e-6)
        stopped, revived = stopped + stops, revived + (not gaps[standing:].all())
        ending = Ending.MARKED if gaps.any() or stops else Ending.CENSORED
        im, demand = (np.append(0.0, values[:standing]) for values in (each.im, each.demand))
        curves.append(IdaCurve(each.name, im, demand, ending))
    if stopped:
        sheet.warn(
            "end-as-collapse",
            f"{stopped} curves stop below the highest intensity in the file, and were taken to "
            "collapse there at the latest. If they did not, add a column named collapsed.",
        )
    if revived:
        sheet.warn(
            "resurrection",
            f"{revived} records have results above their first collapse or gap. The first "
            "collapse counts, and those results were left out.",
        )
    marks_collapse = any(np.isnan(each.demand).any() for each in ordered)
    return IdaFile(curves, marks_collapse, series[0].period)
