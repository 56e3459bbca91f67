"""One component of a ground motion."""

from dataclasses import dataclass
from enum import StrEnum, auto

import numpy as np

from compute.arrays import FloatArray


class Orientation(StrEnum):
    HORIZONTAL = auto()
    VERTICAL = auto()
    UNKNOWN = auto()


@dataclass(frozen=True, eq=False)
class Record:
    """Ground acceleration in g, sampled every `dt` seconds and linear between samples.

    `recording` identifies the event and the station: the components of one recording share it.
    It is empty where the source does not say.
    """

    name: str
    dt: float
    acceleration: FloatArray
    format: str = "array"
    component: str = ""
    orientation: Orientation = Orientation.UNKNOWN
    recording: str = ""

    @property
    def npts(self) -> int:
        return len(self.acceleration)

    @property
    def duration(self) -> float:
        """From the first sample to the last, in s."""
        return (self.npts - 1) * self.dt

    @property
    def pga(self) -> float:
        return float(np.abs(self.acceleration).max())
