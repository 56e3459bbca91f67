"""V_MDOF/V_SDOF: the strength that a frame needs over that of one oscillator, at equal ductility.

After Nassar and Krawinkler (1991). Scaling the record down is the same as making the frame
stronger, so the IDA curve gives the ratio with no further run of the frame.
"""

from dataclasses import dataclass, replace

import numpy as np

from compute.arrays import FloatArray
from compute.frames.frame import Frame
from compute.frames.history import Dynamics
from compute.frames.hunt_and_fill import Tracing
from compute.frames.ida import FrameTrace, trace_frame
from compute.frames.linear import find_modes
from compute.frames.patterns import Pattern, floor_forces
from compute.frames.process import Solver
from compute.frames.pushover import Push, push
from compute.pushover.cleaning import clean_curve
from compute.pushover.curve import ultimate_displacement
from compute.pushover.idealization import Knowns, idealize
from compute.records.record import Record
from compute.sdof.hysteresis import Backbone, Hysteresis, Model
from compute.sdof.inelastic_spectra import constant_ductility
from compute.worksheet import Worksheet

OSCILLATOR = Hysteresis(model=Model.BILINEAR, backbone=Backbone(hardening=0.03))


@dataclass(frozen=True)
class Yield:
    """The idealized yield shear in N, and the largest storey drift ratio that goes with it."""

    shear: float
    drift: float


def code_push(frame: Frame) -> Push:
    with Solver() as solver:
        forces = floor_forces(Pattern.CODE, frame.storeys, find_modes(solver, frame))
        return push(solver, frame, forces)


def yield_point(pushed: Push) -> Yield:
    """By FEMA 356's idealization, whose first branch passes through the curve at 0.6·Vy."""
    sheet = Worksheet()
    curve = clean_curve(pushed.displacement, pushed.base_shear, sheet)
    ultimate = ultimate_displacement(curve, None, sheet)
    fit = idealize(curve, "fema-356", ultimate, Knowns(None, None, None), sheet)
    drifts = abs(pushed.drifts).max(axis=1)
    secant = np.interp(0.6 * fit.yield_displacement, pushed.displacement, drifts)
    return Yield(fit.yield_shear, float(secant / 0.6))


def trace_ductilities(
    frame: Frame,
    record: Record,
    dynamics: Dynamics,
    tracing: Tracing,
    im_period: float | None,
    ductilities: FloatArray,
) -> FrameTrace:
    """As `trace_frame`, and closely about these ductilities."""
    closely = closely_about(ductilities, frame, tracing)
    return trace_frame(frame, record, dynamics, closely, im_period)


def closely_about(ductilities: FloatArray, frame: Frame, tracing: Tracing) -> Tracing:
    drifts = (ductilities * yield_point(code_push(frame)).drift).tolist()
    return replace(tracing, drifts=(*tracing.drifts, *drifts))


def strength_ratios(
    trace: FrameTrace,
    record: Record,
    ductilities: FloatArray,
    yielding: Yield,
    weight: float,
    damping: float,
) -> FloatArray:
    """For one record; NaN at a ductility that its curve does not reach."""
    drifts = ductilities * yielding.drift
    scales = trace.curve.capacities(drifts) / trace.unscaled_sa
    cy = constant_ductility(record, trace.period, ductilities, OSCILLATOR, damping).cy[:, 0]
    ratios = yielding.shear / (cy * scales * weight)
    return np.where(drifts <= trace.curve.demand.max(), ratios, np.nan)
