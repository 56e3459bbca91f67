"""Which of two unnamed columns of a hazard curve holds the intensities."""

from dataclasses import replace

import numpy as np

from api.readers.fragility import columns
from api.readers.table import Column
from compute.arrays import FloatArray
from compute.errors import InputError

# A curve fit for risk runs from over 1e-4 g to over 0.1 g, and reaches a century's shaking.
_WEAKEST, _LEAST_STRONGEST, _RAREST_AT_MOST = 1e-4, 0.1, 0.01
_STRONGEST, _CENTURY = 10.0, 100.0


def by_size(first: Column, second: Column) -> tuple[Column, Column]:
    """The intensities and the rates, or the return periods.

    A falling curve with its columns swapped and its rows reversed still falls, so only the sizes
    of the values can tell.
    """
    a, b = first.numbers(), second.numbers()
    a, b = a[(a > 0) & (b > 0)], b[(a > 0) & (b > 0)]
    if len(a) < 2:
        return first, second
    if (np.diff(b[np.argsort(a)]) > 0).all():
        for im, years, pair in ((a, b, (first, second)), (b, a, (second, first))):
            if im.max() < _STRONGEST and years.min() >= 1 and years.max() >= _CENTURY:
                columns.assumed("intensities in g, and return periods in years (the larger values)")
                return pair[0], replace(pair[1], unit_cell="years")
        return first, second
    signs, as_listed = _signs_of_order(a, b), _is_real(a, b)
    if signs >= 2 or (a[0] < a[-1] and (signs >= 0 or (as_listed and signs > -3))):
        return first, second
    if signs == -3 and not as_listed:
        return second, first
    raise InputError(
        "im_column",
        "Either column of the hazard curve could hold the intensities. Head them Sa (g) and annual "
        "rate, or give im_column as 1 or 2.",
    )


def _signs_of_order(im: FloatArray, rate: FloatArray) -> int:
    """From −3 to 3. Rates have the lower top and the lower bottom, and span more decades."""
    spans = np.ptp(np.log(rate)) - np.ptp(np.log(im))
    return int(np.sign([im.max() - rate.max(), im.min() - rate.min(), round(spans, 6)]).sum())


def _is_real(im: FloatArray, rate: FloatArray) -> bool:
    return bool(
        im.min() >= _WEAKEST and im.max() >= _LEAST_STRONGEST and rate.min() <= _RAREST_AT_MOST
    )
