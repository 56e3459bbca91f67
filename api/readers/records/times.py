"""The time step of a column of times, which are often rounded."""

import numpy as np

from api.readers.columns import Column, Source
from compute.arrays import FloatArray

# Below this many rows, coarse rounding cannot be told from a row that is missing.
_FEWEST_ROUNDED = 50
_FEWEST_STRAIGHT = 20
_ROWS_TO_JUDGE = 200


def is_ramp(values: FloatArray) -> bool:
    """Whether a column climbs as a time or a row number does, perhaps with a fault or two."""
    steps = np.diff(values)
    rises, falls = np.count_nonzero(steps > 0), np.count_nonzero(steps < 0)
    return bool(rises > 0 and 10 * rises >= len(steps) and 20 * falls <= rises)


def is_row_number(values: FloatArray) -> bool:
    return bool(len(values) > 1 and values[0] % 1 == 0 and (np.diff(values) == 1).all())


def is_straight(values: FloatArray) -> bool:
    """Whether enough values to be sure lie on a sloping line."""
    if len(values) < _FEWEST_STRAIGHT:
        return False
    line = np.linspace(values[0], values[-1], len(values))
    return bool(np.abs(values - line).max() < abs(line[1] - line[0]))


def are_pairs(values: FloatArray) -> bool:
    """Whether a run of numbers is a time, a sample, a time, a sample and so on."""
    return len(values) % 2 == 0 and _has_times(values, 2)


def _has_times(values: FloatArray, stride: int) -> bool:
    first = values[: 4 * _ROWS_TO_JUDGE]
    return is_ramp(first[::stride]) and is_straight(first[::stride]) and not is_ramp(first)


def refuse_times_among(values: FloatArray, source: Source) -> None:
    """Refuse a run of samples in which every second, third or fourth value is a time."""
    if any(_has_times(values, stride) for stride in (2, 3, 4)):
        raise source.error(
            "Times stand among the samples, as if rows were joined or lost. Send the file "
            "whole, with one time and its samples on each line."
        )


def even_step(times: FloatArray, column: Column) -> float:
    """The step in the column's unit, free of rounding noise. Uneven times are refused by line."""
    steps = np.diff(times)
    mean = float(times[-1] - times[0]) / len(steps)
    quantum = _quantum(times[-_ROWS_TO_JUDGE:])
    # Many programs keep time in single precision.
    noise = 0.01 * mean + 2.5e-7 * min(float(np.abs(times).max()), 1e5 * mean)
    places = np.arange(len(times))
    for step in _round_steps(mean, quantum):
        in_quanta = step / quantum
        rounded = abs(in_quanta - round(in_quanta)) > 1e-6 or in_quanta < 0.5
        believable = in_quanta > 3 or len(times) >= _FEWEST_ROUNDED
        if np.ptp(times - step * places) <= noise + (quantum if rounded and believable else 0):
            return step
    # A time that is summed step by step drifts, though each of its steps is right.
    steady = np.abs(steps - mean).max() <= noise + (quantum if mean > 5 * quantum else 0)
    if steady and np.ptp(times - mean * places) < mean * max(0.5, 0.002 * len(times)):
        return float(f"{mean:.12g}")
    usual = float(np.quantile(steps[:_ROWS_TO_JUDGE], 0.5, method="lower"))
    off = np.abs(steps - abs(usual))
    row = int(np.argmax(off >= 0.5 * off.max()))
    raise column.error(
        row + 1,
        f"The time step is uneven: the time goes from {times[row]:.9g} to {times[row + 1]:.9g}, "
        f"and the usual step is {usual:.6g}. Mend the row, or resample the record at one step.",
    )


def _round_steps(mean: float, quantum: float) -> list[float]:
    """The steps near `mean` that a recorder would use: few digits, or a round rate."""
    if mean < 1e-9:
        return []
    steps = [
        float(f"{mean:.{digits}g}") for digits in ((1, 2, 3) if mean > 5 * quantum else (1, 2))
    ]
    rate = round(1 / mean)
    if rate.bit_count() == 1 or rate in range(10, 510, 10):
        steps.insert(1, 1 / rate)
    return steps


def _quantum(times: FloatArray) -> float:
    """The last decimal place that the times use."""
    for places in range(10):
        scaled = times * 10**places
        if np.abs(scaled - np.round(scaled)).max() < 1e-4:
            return float(10.0**-places)
    return 1e-10
