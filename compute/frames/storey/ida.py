"""Incremental dynamic analysis of a frame by the storey engine."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from compute.arrays import FloatArray
from compute.frames.cost import modal_seconds
from compute.frames.frame import Frame
from compute.frames.history import Dynamics
from compute.frames.hunt_and_fill import Run, Tracing, hunt_in_batches
from compute.frames.ida import FrameTrace, trace_by
from compute.frames.linear import find_modes
from compute.frames.process import Solver, Stop
from compute.frames.storey.calibration import calibrate, calibration_seconds
from compute.frames.storey.kernels.shaking import WIDTH
from compute.frames.storey.response import Shaker
from compute.frames.strength_ratio import closely_about
from compute.records.record import Record

_USUAL_STEP, _RUNS_A_PASS = 0.004, 3
_SECONDS_A_STOREY_AND_STEP = 2e-7


@dataclass(frozen=True, eq=False)
class StoreyTraces:
    """`period_ratios` are the model's first periods, up to three, over the frame's."""

    traces: list[FrameTrace]
    period_ratios: FloatArray


def trace_suite(
    frame: Frame,
    records: Sequence[Record],
    dynamics: Dynamics,
    tracing: Tracing,
    im_period: float | None = None,
    ductilities: FloatArray | None = None,
) -> StoreyTraces:
    """As `trace_frame` for each record, and closely about any `ductilities`."""
    if ductilities is not None:
        tracing = closely_about(ductilities, frame, tracing)
    with Solver() as solver:
        modes = find_modes(solver, frame)
        stick = calibrate(solver, frame, modes, dynamics.collapse_drift)

    def hunt(shaker: Shaker, sa: float, drift_per_g: float) -> list[Run]:
        def run_all(ims: list[float]) -> list[Run]:
            peaks = shaker.peak_drifts(np.array(ims) / sa).max(axis=1).tolist()
            return [
                Run(im, at, Stop.COMPLETED if at < dynamics.collapse_drift else Stop.COLLAPSE_DRIFT)
                for im, at in zip(ims, peaks, strict=True)
            ]

        return hunt_in_batches(run_all, WIDTH, drift_per_g, tracing)

    def trace(record: Record) -> FrameTrace:
        engine = partial(hunt, Shaker(stick, modes, record, dynamics))
        return trace_by(engine, frame, modes, record, dynamics, tracing, im_period)

    return StoreyTraces(list(map(trace, records)), (stick.periods / modes.periods)[:3])


def suite_seconds(frame: Frame, records: Sequence[Record], dynamics: Dynamics, runs: int) -> float:
    count, step = len(frame.storeys), min(dynamics.time_step or _USUAL_STEP, _USUAL_STEP)
    steps = sum(record.npts * record.dt for record in records) / step * runs / _RUNS_A_PASS
    shaking = steps * count * (1 + count / 30) * _SECONDS_A_STOREY_AND_STEP
    return modal_seconds(frame) + calibration_seconds(frame, dynamics.collapse_drift) + shaking
