"""The response of a frame to one record."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from compute.arrays import FloatArray
from compute.errors import InputError
from compute.frames.cost import step_seconds
from compute.frames.frame import COLLAPSE_DRIFT, Frame
from compute.frames.linear import Modes
from compute.frames.model import Model
from compute.frames.process import Solver, Stop
from compute.quantities import G
from compute.records.record import Record

_LONGEST_STEP, _SHORTEST_STEP, _USUAL_STEP = 0.02, 0.001, 0.01
_STEPS_A_FIRST_PERIOD, _STEPS_A_THIRD_PERIOD = 50, 10
_STEPS_A_RECORD, _FEWEST_STEPS = 100, 10
_FREE_PERIODS, _SETTLING_PERIODS, _PERIODS_TO_PEAK = 10, 4, 2
_SHARE_OF_ARIAS = 0.995


@dataclass(frozen=True)
class Dynamics:
    """`damping` is Rayleigh's, at the first and third modes. `time_step` is the longest, in s."""

    damping: float = 0.05
    collapse_drift: float = COLLAPSE_DRIFT
    time_step: float | None = None


@dataclass(frozen=True, eq=False)
class Response:
    """Peaks up to `time`, by storey. Accelerations are absolute, in g.

    Residual drifts are NaN unless the run was completed.
    """

    stop: Stop
    cause: str
    time: float
    time_step: float
    roof_displacement: float
    base_shear: float
    drifts: FloatArray
    accelerations: FloatArray
    residual_drifts: FloatArray


def shake(
    solver: Solver,
    model: Model,
    modes: Modes,
    record: Record,
    scale: float,
    dynamics: Dynamics,
    *,
    peaks_only: bool = False,
) -> Response:
    """The frame then swings freely and settles. With `peaks_only` the record's coda is left out."""
    period, dt = float(modes.periods[0]), time_step(modes, record, dynamics)
    if peaks_only:
        duration = peak_seconds(modes, record)
    else:
        duration = record.duration + _FREE_PERIODS * period
    ground = ground_motion(record, dt, duration)
    steps = math.ceil(duration / dt)
    answer = solver.run(
        "shake",
        model,
        steps * step_seconds(model.frame),
        ground=(ground * scale * G).tolist(),
        dt=dt,
        steps=steps,
        settling_steps=0 if peaks_only else round(_SETTLING_PERIODS * period / dt),
        rayleigh=rayleigh(modes, dynamics.damping),
        collapse_drift=dynamics.collapse_drift,
    )
    at_rest: list[Any] = [0.0, 0.0, 0.0, *np.zeros((3, len(modes.periods)))]
    time, roof, shear, *by_storey = answer.rows[-1] if answer.rows else at_rest
    drifts, accelerations, residuals = np.array(by_storey)
    if peaks_only or answer.stop != Stop.COMPLETED:
        residuals[:] = np.nan
    return Response(
        answer.stop, answer.cause, time, dt, roof, shear, drifts, accelerations / G, residuals
    )


def rayleigh(modes: Modes, damping: float) -> tuple[float, float]:
    """The factors on mass and on stiffness (Chopra, Dynamics of Structures, 11.4.1)."""
    low, high = (2 * np.pi / modes.periods[:3][[0, -1]]).tolist()
    return 2 * damping * low * high / (low + high), 2 * damping / (low + high)


def time_step(modes: Modes, record: Record, dynamics: Dynamics) -> float:
    """A whole multiple or fraction of the record's step."""
    first, third = modes.periods[:3][[0, -1]].tolist()
    needed = min(first / _STEPS_A_FIRST_PERIOD, third / _STEPS_A_THIRD_PERIOD, _LONGEST_STEP)
    longest = dynamics.time_step or max(needed, _SHORTEST_STEP)
    if longest < record.dt:
        return record.dt / math.ceil(record.dt / longest - 1e-9)
    # Long steps would pass over most of a short pulse.
    length = record.duration
    longest = min(longest, max(length / _STEPS_A_RECORD, _SHORTEST_STEP, record.dt))
    multiple = math.floor(longest / record.dt + 1e-9)
    if multiple > 1 and length < _FEWEST_STEPS * longest:
        raise InputError(
            "dt",
            f"{record.name} lasts {length:g} s, which is too short for steps of {longest:g} s. "
            "Check its time step, or set time_step to it.",
        )
    return record.dt * multiple


def shake_seconds(frame: Frame, record: Record, dynamics: Dynamics) -> float:
    duration = record.npts * record.dt + len(frame.storeys) + 5
    return duration / (dynamics.time_step or _USUAL_STEP) * step_seconds(frame)


def peak_seconds(modes: Modes, record: Record) -> float:
    """How long a run must be to see its peaks."""
    energy = np.cumsum(record.acceleration**2)
    strong = energy.searchsorted(_SHARE_OF_ARIAS * energy[-1]) * record.dt
    return float(strong + _PERIODS_TO_PEAK * modes.periods[0])


def ground_motion(record: Record, dt: float, duration: float) -> FloatArray:
    """In g at every step, until the record or the duration ends.

    What is too fast for the step is filtered out. Samples merely dropped would alias it into long
    periods, which moves the peak of a 4 s frame by up to a quarter under the built-in records.
    """
    count = math.floor(min(duration, record.duration) / dt + 1e-6) + 1
    if (multiple := round(dt / record.dt)) > 1:
        from scipy import signal  # Most of a second to import.

        thinned = signal.resample_poly(record.acceleration, 1, multiple, padtype="edge")
        return np.asarray(thinned[:count])
    times = np.arange(count) * dt
    return np.asarray(np.interp(times, np.arange(record.npts) * record.dt, record.acceleration))
