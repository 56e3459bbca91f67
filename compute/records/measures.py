"""Intensity measures of one record."""

from dataclasses import dataclass

import numpy as np

from compute.arrays import FloatArray
from compute.quantities import G
from compute.records.fourier import mean_period, mean_period_seconds
from compute.records.histories import peak, running_integral, velocity_and_displacement
from compute.records.record import Record
from compute.sdof.elastic import elastic_seconds, elastic_spectrum

_HOUSNER_PERIODS = np.linspace(0.1, 2.5, 121)
_SECONDS_A_SAMPLE = 6e-8


@dataclass(frozen=True)
class Measures:
    """`pga` in g; `pgv`, `arias` and `cav` in m/s; `pgd` and `housner` in m; the rest in s.

    `drifts` says that the displacement runs away to the end, so that its peak means nothing.
    """

    duration: float
    pga: float
    pgv: float
    pgd: float
    arias: float
    cav: float
    duration_5_75: float
    duration_5_95: float
    housner: float
    mean_period: float | None
    drifts: bool


def intensity_measures(record: Record) -> Measures:
    """CAV = ∫|a|dt, by the trapezoidal rule.

    Housner's intensity is ∫PSV dT from 0.1 to 2.5 s, here at 5% damping.
    """
    dt, acceleration = record.dt, record.acceleration
    velocity, displacement = velocity_and_displacement(acceleration, dt)
    arias = arias_history(record)
    psv = elastic_spectrum(record, _HOUSNER_PERIODS).psv
    return Measures(
        duration=record.duration,
        pga=record.pga,
        pgv=peak(velocity),
        pgd=peak(displacement),
        arias=float(arias[-1]),
        cav=float(np.trapezoid(np.abs(acceleration), dx=dt)) * G,
        duration_5_75=significant_duration(arias, dt, 0.75),
        duration_5_95=significant_duration(arias, dt, 0.95),
        housner=float(np.trapezoid(psv, _HOUSNER_PERIODS)),
        mean_period=mean_period(record),
        drifts=drifts(displacement),
    )


def arias_history(record: Record) -> FloatArray:
    """π/(2g)·∫a²dt up to each sample, in m/s, by the trapezoidal rule."""
    return running_integral(record.acceleration**2, record.dt) * (np.pi * G / 2)


def significant_duration(arias: FloatArray, dt: float, share: float) -> float:
    """The time from 5% of the Arias intensity to `share` of it, in s."""
    return (_steps_to_reach(arias, share) - _steps_to_reach(arias, 0.05)) * dt


def drifts(displacement: FloatArray) -> bool:
    """Whether the displacement peaks at the very end, well past where it was half-way through."""
    last, first_half = abs(displacement[-1]), displacement[: len(displacement) // 2 + 1]
    return bool(last > 0.99 * peak(displacement) and last > 1.3 * peak(first_half))


def measures_seconds(record: Record) -> float:
    """The estimated CPU time of `intensity_measures`."""
    spectra = elastic_seconds(record, _HOUSNER_PERIODS) + mean_period_seconds(record)
    return record.npts * _SECONDS_A_SAMPLE + spectra


def _steps_to_reach(history: FloatArray, share: float) -> float:
    """When a rising history first reaches a share of its last value, between its samples."""
    level = share * history[-1]
    after = int(np.searchsorted(history, level))
    if after == 0:
        return 0.0
    return after - float((history[after] - level) / (history[after] - history[after - 1]))
