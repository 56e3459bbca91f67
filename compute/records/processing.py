"""Baseline correction, zero-phase filtering and scaling of a record."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from typing import Literal

import numpy as np

from compute.arrays import FloatArray
from compute.errors import InputError
from compute.records.histories import velocity_and_displacement
from compute.records.record import Record

Kind = Literal["highpass", "lowpass"]

_SECONDS_A_SAMPLE = 2.5e-7
_SECONDS_A_FILTER = 2e-3


class Baseline(StrEnum):
    """The polynomial that is fitted to the acceleration by least squares and taken off."""

    NONE = auto()
    MEAN = auto()
    LINEAR = auto()
    QUADRATIC = auto()
    CUBIC = auto()


_DEGREES = {Baseline.MEAN: 0, Baseline.LINEAR: 1, Baseline.QUADRATIC: 2, Baseline.CUBIC: 3}


@dataclass(frozen=True)
class Processing:
    """Corners are in Hz. `order` is that of one pass at each corner."""

    baseline: Baseline = Baseline.NONE
    highpass: float | None = None
    lowpass: float | None = None
    order: int = 4
    keep_pads: bool = True

    def __post_init__(self) -> None:
        if self.highpass and self.lowpass and self.highpass >= self.lowpass:
            raise InputError(
                "highpass",
                f"{self.highpass:g} Hz is not below lowpass, {self.lowpass:g} Hz, so nothing would "
                "pass. highpass is the lower corner: swap the two.",
            )

    def corners(self, record: Record) -> dict[Kind, float]:
        """The filters that act on a record. It has nothing above its Nyquist frequency to cut."""
        nyquist = 0.5 / record.dt
        if self.highpass and self.highpass >= nyquist:
            raise InputError(
                "highpass",
                f"{record.name} holds nothing above {nyquist:g} Hz. Give a lower corner, such as "
                "0.1 Hz.",
            )
        given: dict[Kind, float | None] = {"highpass": self.highpass, "lowpass": self.lowpass}
        return {kind: at for kind, at in given.items() if at and at < nyquist * (1 - 1e-9)}

    def pad(self, record: Record) -> int:
        """The zeros at each end, in which the filter's ringing falls to about exp(−π²).

        The slowest pole of a Butterworth filter of order n decays as exp(−π²·f·t/n), where f is
        the distance of its corner from 0 Hz or from the Nyquist frequency.
        """
        margins = [min(at, 0.5 / record.dt - at) for at in self.corners(record).values()]
        return math.ceil(max(self.order, 2) / min(margins) / record.dt) if margins else 0


@dataclass(frozen=True)
class Processed:
    """`time` is 0 s at the first recorded sample, so negative in a pad. Histories in m/s and m."""

    record: Record
    time: FloatArray
    velocity: FloatArray
    displacement: FloatArray


def process(record: Record, processing: Processing, scale: float = 1.0) -> Processed:
    """Take off the baseline, pad with zeros, filter forwards and backwards, scale, integrate.

    The filter spreads motion into the pads, and the integrals come to rest only with them
    (Boore 2005, "On pads and filters").
    """
    pad = processing.pad(record)
    acceleration = np.pad(_without_baseline(record.acceleration, processing), pad)
    for kind, corner in processing.corners(record).items():
        acceleration = _filtered(acceleration, kind, corner * record.dt, processing.order)
    acceleration = acceleration * scale
    velocity, displacement = velocity_and_displacement(acceleration, record.dt)
    time = np.round(np.arange(-pad, record.npts + pad) * record.dt, 12)
    kept = slice(None) if processing.keep_pads else slice(pad, pad + record.npts)
    corrected = replace(record, acceleration=acceleration[kept])
    return Processed(corrected, time[kept], velocity[kept], displacement[kept])


def process_seconds(record: Record, processing: Processing) -> float:
    """The estimated CPU time of `process`."""
    samples = record.npts + 2 * processing.pad(record)
    return samples * _SECONDS_A_SAMPLE + len(processing.corners(record)) * _SECONDS_A_FILTER


def _without_baseline(acceleration: FloatArray, processing: Processing) -> FloatArray:
    if processing.baseline == Baseline.NONE:
        # Beside the pads an offset would be a step, and a high-pass filter would ring with it.
        return acceleration - acceleration.mean() if processing.highpass else acceleration
    degree = min(_DEGREES[processing.baseline], len(acceleration) - 1)
    places = np.linspace(-1, 1, len(acceleration))
    coefficients = np.polynomial.legendre.legfit(places, acceleration, degree)
    return np.asarray(acceleration - np.polynomial.legendre.legval(places, coefficients))


def _filtered(values: FloatArray, kind: Kind, cycles_a_sample: float, order: int) -> FloatArray:
    from scipy import signal  # Most of a second to import, and seldom needed.

    sections = signal.butter(order, cycles_a_sample, kind, fs=1, output="sos")
    return np.ascontiguousarray(signal.sosfiltfilt(sections, values, padtype=None))
