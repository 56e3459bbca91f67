"""The ways in which IDA curves are laid out in tables.

- long: a row for each run, with its intensity, its demand and its record;
- wide: a column of intensities, then a column of demands for each record;
- paired: a column of intensities and a column of demands for each record;
- demands alone, with the intensities in the request or in a second file;
- a file or a sheet for each record.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from api.problems import quoted
from api.readers.columns import Source
from api.readers.curves.headers import describe
from api.readers.fragility import columns
from api.readers.fragility.labels import record_column, record_names, row_numbers
from api.readers.fragility.outcomes import Flags, collapse_flags, columns_of, convergence_flags
from api.readers.fragility.runs import intensity_and_demand
from api.readers.fragility.tidy import only_records
from api.readers.summaries import sums_up, warn_left_out
from api.readers.table import Column, Table
from api.schemas import Inputs
from compute.arrays import FloatArray
from compute.errors import InputError

_STOREY = ("storey", "story", "floor", "level")


@dataclass(frozen=True, eq=False)
class Series:
    """The runs of one record. A demand of NaN is a collapse.

    `states_outcomes` says that the file has a flag for each run.
    """

    name: str
    source: Source
    im: FloatArray
    demand: FloatArray
    period: float | None = None
    states_outcomes: bool = False

    def in_order(self) -> "Series":
        """By rising intensity, without the origin and without repeats."""
        order = np.argsort(self.im, kind="stable")
        order = order[self.im[order] > 0]
        im, demand = self.im[order], self.demand[order]
        same = np.flatnonzero(np.diff(im) == 0)
        differ = same[~np.isclose(demand[same], demand[same + 1], equal_nan=True)]
        # Programs draw a flatline as a second, far demand at the last intensity.
        if len(differ := differ[differ < len(im) - 2]):
            raise self.source.error(
                f"Record {self.name[:60]} has two demands at {im[differ[0]]:g} g. Give each "
                "record, direction or model a name of its own, in one column."
            )
        if len(same) and same[-1] == len(im) - 2 and not demand[-1] <= demand[-2]:
            demand[-1], same = np.nan, same[:-1]
        im, demand = np.delete(im, same + 1), np.delete(demand, same + 1)
        if len(zeros := np.flatnonzero(demand == 0)):
            raise self.source.error(
                f"Record {self.name[:60]} has a demand of 0 at {im[zeros[0]]:g} g. Leave the cell "
                "empty for a collapse, or give the demand with more digits."
            )
        return replace(self, im=im, demand=demand)


def find_series(tables: Sequence[Table], inputs: Inputs) -> list[Series]:
    lists = [table for table in tables if min(len(table), len(table.numeric_columns)) == 1]
    if "im" in inputs and len(tables) == 1:
        return _beside(tables[0], inputs["im"], inputs, "im")
    if "im" in inputs:
        raise InputError("im", "im describes one table of demands. Send one, or leave im out.")
    if len(tables) == 2 and len(lists) == 1:
        levels = lists[0].transposed() if len(lists[0]) == 1 else lists[0]
        im = columns.intensities((levels.numeric_columns or levels.columns)[0], zeros=True)
        return _beside(tables[tables[0] is lists[0]], im, inputs, "file")
    found = [(table, _series_of(table, inputs)) for table in tables]
    if len(found) == 1:
        return found[0][1]
    return [
        replace(each, name=f"{table.name} {each.name * (len(series) > 1)}".strip() or str(number))
        for number, (table, series) in enumerate(found, start=1)
        for each in series
    ]


def _series_of(table: Table, inputs: Inputs) -> list[Series]:
    if counts := table.find_all("analyses", "collapses", "exceedances"):
        raise table.error(
            f"{quoted(counts[0].header)} counts runs. Send counts to /v1/fragility/stripes."
        )
    ims, edps = columns.intensity_columns(table, inputs), columns.demand_columns(table, inputs)
    if len(ims) > 1 and len(ims) == len(edps):
        return _pairs(table, ims, edps)
    if ims and (counter := row_numbers(table)) and counter not in ims + edps:
        table = replace(table, columns=table.columns[1:])
    record = record_column(table, inputs)
    collapsed, converged = collapse_flags(table), convergence_flags(table)
    taken = [record, *columns_of(collapsed, converged)]
    values = [each for each in table.columns if each not in taken and columns.holds_demands(each)]
    alike = len(edps) in (0, len(values) - 1) and "edp_column" not in inputs
    if len(values) > 2 and alike and not any(taken) and len(ims) < 2:
        im = ims[0] if ims else values[0]
        levels = columns.intensities(im, zeros=True, gaps=not ims)
        others = [each for each in only_records(table).columns if each is not im]
        others = list(filter(columns.holds_demands, others))
        if len(np.unique(levels)) == len(levels) and (ims or _look_like_levels(levels, others)):
            if storeys := [each for each in table.find_all(*_STOREY) if each is not im][1:]:
                raise table.error(
                    f"Columns such as {quoted(storeys[0].header)} seem to be storeys, not records. "
                    "Send each record's largest demand, or choose one column with edp_column."
                )
            return _wide(others, levels, columns.stated_period(im.header))
    if pair := intensity_and_demand(table, inputs, taken):
        names = record_names(table, record) if record else None
        return _long(pair, names, collapsed, converged)
    raise table.error(
        f"Its columns are {describe(table)}, and no IDA curves were found in them. Send a row for "
        "each run with one number in each of the columns record, im and edp; or a column im and "
        "then a column of demands for each record. For demands alone, give the intensities in im "
        "or in a second file. im_column and edp_column choose among other columns."
    )


def _look_like_levels(first: FloatArray, others: Sequence[Column]) -> bool:
    """Whether an unnamed first column holds intensities, and not one more record's demands."""
    steps = np.diff(first)
    if not len(steps) or not (steps > 0).all():
        return False
    row = int(np.argmax(first > 0))
    beside = np.nan_to_num([columns.demands(column)[row] for column in others])
    found = bool(first[row] > 4 * beside.max() or (len(steps) > 3 and np.ptp(steps) < 1e-6))
    if found:
        columns.assumed("intensities in g, then a column of demands for each record")
    return found


def _beside(table: Table, im: FloatArray, inputs: Inputs, field: str) -> list[Series]:
    for name in inputs.keys() & {"im_column", "edp_column", "record_column"}:
        raise InputError(name, "Every column of this table is a record. Leave this field out.")
    series = _wide(only_records(table).columns, im[: len(table)], None)
    if len(im) > len(table) and _ends_in_empty_rows(table, series):
        level = im[: len(table) + 1]
        return [replace(each, im=level, demand=np.append(each.demand, np.nan)) for each in series]
    if len(im) != len(table):
        raise InputError(
            field,
            f"There are {len(im)} intensities, and the table has {len(table)} rows that are not "
            "empty. Give a row for each intensity and a column for each record.",
        )
    if named := columns.intensity_columns(table, inputs):
        raise InputError(
            field, f"The table has its own intensities, {quoted(named[0].header)}. Send only it."
        )
    return series


def _ends_in_empty_rows(table: Table, series: Sequence[Series]) -> bool:
    """Whether the rows that the table lacks can be those in which every record has collapsed."""
    demands = np.array([each.demand for each in series])
    same_start = (series[0].im[0] == 0) == (demands[:, 0] == 0).all()
    unbroken = np.ptp(table.lines) == len(table) - 1
    return bool(same_start and unbroken and np.isnan(demands[:, -1]).mean() >= 0.5)


def _wide(records: Sequence[Column], im: FloatArray, period: float | None) -> list[Series]:
    return [
        Series(column.header or str(number), column.source, im, columns.demands(column), period)
        for number, column in enumerate(records, start=1)
    ]


def _pairs(table: Table, ims: Sequence[Column], edps: Sequence[Column]) -> list[Series]:
    # A name above two columns is in the notes, where nothing shows which two.
    for word in re.split(r"[\s,;]+", table.notes[-1][:5000]) if table.notes else ():
        if word.casefold() not in ("max", "maximum", "total", "theta", "θ") and sums_up(word):
            raise table.error(
                f"{quoted(word)} above the header seems to name a curve that sums up the records. "
                "Remove that curve or, if there is none, the word."
            )
    pairs = list(zip(ims, edps, strict=True))
    summaries = [pair for pair in pairs if any(sums_up(column.header) for column in pair)]
    if len(summaries) < len(pairs):
        warn_left_out([edp.header for _, edp in summaries])
        pairs = [pair for pair in pairs if pair not in summaries]
    return [_paired(*pair, number) for number, pair in enumerate(pairs)]


def _paired(im_column: Column, edp_column: Column, place: int) -> Series:
    im, demand = columns.intensities(im_column, gaps=True, zeros=True), columns.demands(edp_column)
    if len(lone := np.flatnonzero(np.isnan(im) & ~np.isnan(demand))):
        raise im_column.error(lone[0], "A demand has no intensity. Fill it in.")
    run = ~np.isnan(im)
    period = columns.stated_period(im_column.header)
    return Series(str(place + 1), im_column.source, im[run], demand[run], period)


def _long(
    pair: tuple[Column, Column],
    records: Sequence[str] | None,
    collapsed: Flags | None,
    converged: Flags | None,
) -> list[Series]:
    """Without a column of records, a new one starts wherever the intensity falls."""
    im, demand = columns.intensities(pair[0], zeros=True), columns.demands(pair[1])
    fell = collapsed.values if collapsed else np.zeros(len(im), bool)
    demand[fell] = np.nan
    # A run that does not converge is not a collapse, and tells nothing.
    usable = fell | converged.values if converged else np.ones(len(im), bool)
    names = records or map(str, np.cumsum(np.diff(im, prepend=np.inf) < 0))
    rows = defaultdict(list)
    for row, name in enumerate(names):
        if usable[row]:
            rows[name].append(row)
    if not rows:
        raise pair[0].source.error("No run converged. Send runs that did.")
    if not records and min(map(len, rows.values())) < 3:
        raise pair[0].source.error(
            "The rows do not fall into curves of rising intensity. Add a column named record, or "
            "send runs of unscaled records to /v1/fragility/cloud."
        )
    period, flagged = columns.stated_period(pair[0].header), bool(collapsed or converged)
    return [
        Series(name, pair[0].source, im[own], demand[own], period, flagged)
        for name, own in rows.items()
    ]
