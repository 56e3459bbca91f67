"""Tables with a row for each stripe, or for each run of a cloud."""

from collections.abc import Sequence

import numpy as np

from api.context import Upload, current
from api.readers.curves.headers import describe
from api.readers.fragility import columns
from api.readers.fragility.outcomes import collapse_flags, columns_of
from api.readers.fragility.tidy import one_table, only_results
from api.readers.table import Column, Table
from api.schemas import Inputs
from compute.errors import InputError
from compute.fragility.cloud import Cloud
from compute.fragility.stripes import Stripes, first_miscount

STRIPE_COLUMN_FIELDS = ("im_column", "analyses_column", "exceedances_column")
CLOUD_COLUMN_FIELDS = ("im_column", "edp_column")

_EXCEEDANCES = (
    *("exceedances", "exceedance", "exceeded", "collapses", "collapse", "collapsed"),
    *("failures", "failed", "nc", "ncol", "فروریزش", "فرو ریزش", "خرابی"),
)
_ANALYSES = (
    "analyses",
    "analysis",
    "records",
    "runs",
    "motions",
    "gms",
    "ngm",
    "total",
    "trials",
    "تحلیل",
    "رکورد",
    "رکوردها",
)
_COUNT_FIELDS = {"analyses", "analyses_column", "exceedances_column"}
_NOT_COUNTS = ("fraction", "probability", "ratio", "share", "non", "no collapse", "not")
# A drift ratio is many times smaller than the intensity in g that causes it.
_LEAST_CONTRAST = 4


def read_stripes(uploads: Sequence[Upload], inputs: Inputs) -> tuple[Stripes, float | None]:
    """The stripes, and the period that their header states."""
    wanted = "a row for each stripe and the columns im, analyses and exceedances"
    table = only_results(one_table(uploads, "file", wanted))
    im = columns.single(columns.intensity_columns(table, inputs), table, "im_column")
    stripes = _counted_runs(table, im, inputs) if im else None
    if stripes is None:
        im, stripes = _listed_counts(table, im, inputs, wanted)
    if fault := first_miscount(stripes):
        raise table.error(fault[2], fault[0])
    return stripes, columns.stated_period(im.header) if im else None


def _counted_runs(table: Table, im: Column, inputs: Inputs) -> Stripes | None:
    """The stripes of a table with a row for each run, and a flag for those that collapsed."""
    levels, stripe_of = np.unique(columns.intensities(im), return_inverse=True)
    is_counted = table.find_all(*_ANALYSES, "n") or inputs.keys() & _COUNT_FIELDS
    if 2 * len(levels) > len(table) or is_counted or not (fell := collapse_flags(table)):
        return None
    counts = (np.bincount(stripe_of, weights) for weights in (None, fell.values))
    return Stripes(levels, *(each.astype(np.float64) for each in counts))


def _listed_counts(
    table: Table, im: Column | None, inputs: Inputs, wanted: str
) -> tuple[Column, Stripes]:
    hits = _count_column(table, inputs, "exceedances_column", _EXCEEDANCES, [im])
    runs = _count_column(table, inputs, "analyses_column", _ANALYSES, [im, hits])
    rest = [column for column in table.numeric_columns if column not in (im, runs, hits)]
    if im and hits and not runs:
        runs = next((column for column in rest if column.name == "n"), None)
    elif not (hits or runs) and len(rest) + bool(im) == 3 and not table.has_header:
        im, *counts = [im, *rest] if im else rest
        hits, runs = sorted(counts, key=lambda column: column.numbers().sum())
        columns.assumed("the intensity in g, then the analyses (the larger count) and exceedances")
    if "analyses" in inputs and (runs or len(inputs["analyses"]) > 1):
        raise InputError(
            "analyses", "Beside a file, this is one number, for a table that has no such column."
        )
    if not (im and hits and (runs or "analyses" in inputs)):
        raise table.error(
            f"Its columns are {describe(table)}. Send {wanted}, or choose them with "
            f"{', '.join(STRIPE_COLUMN_FIELDS)}. analyses can give one number for all stripes."
        )
    analyses = runs.numbers() if runs else np.repeat(inputs["analyses"], len(table))
    return im, Stripes(columns.intensities(im), analyses, hits.numbers())


def _count_column(
    table: Table, inputs: Inputs, field: str, names: Sequence[str], taken: Sequence[Column | None]
) -> Column | None:
    named = table.find_all(*names, without=_NOT_COUNTS)
    found = [column for column in named if column.is_numeric and column not in taken]
    return columns.chosen_column(table, inputs, field) or columns.single(found, table, field)


def read_cloud(uploads: Sequence[Upload], inputs: Inputs) -> tuple[Cloud, float | None]:
    """The runs, and the period that their header states."""
    wanted = "a row for each run and the columns im, edp and, if any did, collapsed"
    table = only_results(one_table(uploads, "file", wanted))
    table = columns.with_percent_as_unit(table, inputs)
    flag = collapse_flags(table)
    pair = intensity_and_demand(table, inputs, columns_of(flag))
    if pair is None:
        raise table.error(
            f"Its columns are {describe(table)}. Send {wanted}, or choose them with im_column and "
            "edp_column."
        )
    im, edp = pair[0], columns.demands(pair[1])
    columns.check_limits([pair[1]], inputs)
    collapsed = flag.values if flag else np.isnan(edp)
    if len(missing := np.flatnonzero(~collapsed & ~(edp > 0))):
        raise table.error(
            "This run did not collapse, and has no demand above zero. Give it one.", missing[0]
        )
    if not collapsed.all():
        columns.refuse_other_scale(pair[1], edp[~collapsed], inputs["thresholds"])
    if not flag and collapsed.any():
        current().sheet.warn(
            "gaps-as-collapse", f"Runs with no demand were taken as collapses: {collapsed.sum()}."
        )
    return Cloud(columns.intensities(im), edp, collapsed), columns.stated_period(im.header)


def intensity_and_demand(
    table: Table, inputs: Inputs, taken: Sequence[Column | None]
) -> tuple[Column, Column] | None:
    """The two columns by their names or, if they are the only two, by the size of their values."""
    im = columns.single(columns.intensity_columns(table, inputs), table, "im_column")
    edp = columns.single(columns.demand_columns(table, inputs), table, "edp_column")
    if im and edp:
        return (im, edp) if im is not edp else None
    rest = [column for column in table.numeric_columns if column not in (im, edp, *taken)]
    if len(rest) == 1 and (im or edp):
        columns.assumed("the intensity in g and the demand")
        return im or rest[0], edp or rest[0]
    if len(rest) != 2 or im or edp:
        return None
    sizes = {column: np.median(np.nan_to_num(columns.demands(column))) for column in rest}
    edp, im = sorted(rest, key=sizes.__getitem__)
    if not sizes[im] > _LEAST_CONTRAST * sizes[edp] or sizes[edp] > 0.2:
        return None
    columns.assumed("the intensity in g (the larger values) and the drift ratio")
    return im, edp
