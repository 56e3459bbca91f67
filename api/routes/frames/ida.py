"""Incremental dynamic analysis of a frame."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from api.calculation import Plan
from api.inputs.fragility import read_limits, read_sampling, sampling_seconds
from api.renderers.fragility import EXPORTS
from api.routes.fragility.replies import (
    Members,
    describe_curves,
    describe_states,
    unless_degenerate,
)
from api.routes.fragility.spo2ida import fractile_columns
from api.routes.frames.blueprint import EXAMPLE_FRAME, EXAMPLE_MOTION, blp
from api.routes.frames.ida_schemas import FrameIdaReply, FrameIdaRequest
from api.routes.frames.pushover import warn_of_push
from api.routes.frames.request import read_dynamics, read_frame
from api.schemas import Inputs
from compute.errors import InputError
from compute.fragility.capacities import warn_of_survivors
from compute.fragility.curves import collapse_capacities, fit_collapse, fit_limit, fractile_curves
from compute.fragility.states import Limit, warn_of_limits_past
from compute.frames.cost import modal_seconds
from compute.frames.history import shake_seconds
from compute.frames.hunt_and_fill import Tracing
from compute.frames.ida import FrameTrace, trace_frame
from compute.frames.pushover import Push, push_seconds
from compute.frames.storey.calibration import check_modelled
from compute.frames.storey.cautions import warn_of_estimate
from compute.frames.storey.ida import suite_seconds, trace_suite
from compute.frames.strength_ratio import code_push, strength_ratios, trace_ductilities, yield_point
from compute.records.record import Record
from compute.records.suites import horizontals
from compute.worksheet import Worksheet

_FRACTILE_POINTS = 51
_RUNS_TO_BRACKET = 9


@blp.calculation(
    "/ida",
    FrameIdaRequest,
    FrameIdaReply,
    example={"frame": EXAMPLE_FRAME, "runs": 4, "tolerance": 0.3, "im_period": 0.9}
    | EXAMPLE_MOTION,
    table=["records"],
    exports=EXPORTS,
    nested=True,
    always_a_job=True,
)
def ida(inputs: Inputs, sheet: Worksheet) -> Plan[Any]:
    """Scale each record until it collapses the frame, and fit the fragilities."""
    frame, dynamics = read_frame(inputs), read_dynamics(inputs)
    records = horizontals(inputs["suite"], sheet)
    for record in records:
        if not record.pga:
            raise InputError("motion", f"{record.name} has no motion to scale. Leave it out.")
    limits = read_limits(inputs, "drift_limits")
    warn_of_limits_past(limits, dynamics.collapse_drift, sheet)
    tracing = Tracing(
        **{name: inputs[name] for name in ("runs", "tolerance", "im_max", "collapse_slope")},
        drifts=tuple(limit.demand for limit in limits),
    )
    ductility, by_storeys = inputs.get("ductility"), inputs["engine"] == "storey"
    runs = max(
        tracing.runs, _RUNS_TO_BRACKET + 2 * (len(limits) + len(inputs.get("ductility", ())))
    )
    options = (dynamics, tracing, inputs.get("im_period"))
    parts: list[Callable[[], Any]]
    if by_storeys:
        check_modelled(frame)
        # The model is fitted once, so one part takes every record.
        parts = [partial(trace_suite, frame, records, *options, ductility)]
        seconds = suite_seconds(frame, records, dynamics, runs)
    else:
        trace: Callable[..., FrameTrace] = trace_frame
        if ductility is not None:
            trace = partial(trace_ductilities, ductilities=ductility)
        parts = [partial(trace, frame, record, *options) for record in records]
        seconds = sum(
            modal_seconds(frame) + runs * shake_seconds(frame, record, dynamics)
            for record in records
        )
    states = len(limits) + 1
    seconds += sampling_seconds(inputs, states, states * len(records) // 10)
    if ductility is not None:
        parts.append(partial(code_push, frame))
        seconds += len(parts) * push_seconds(frame)

    def merge(results: list[Any]) -> Members:
        traces = results[0].traces if by_storeys else results[: len(records)]
        if by_storeys:
            below_collapse = bool(limits) or ductility is not None
            warn_of_estimate(frame, results[0], dynamics, sheet, below_collapse=below_collapse)
        members = describe_ida(inputs, traces, limits, sheet)
        if ductility is not None:
            members |= _strength_ratios(inputs, traces, records, results[-1], sheet)
        return members

    return Plan(parts, merge, seconds, "records")


def describe_ida(
    inputs: Inputs, traces: Sequence[FrameTrace], limits: Sequence[Limit], sheet: Worksheet
) -> Members:
    """The reply, whichever engine made the traces."""
    curves, sampling = [trace.curve for trace in traces], read_sampling(inputs)
    capacities = collapse_capacities(curves)
    failed_runs = _count_failures(traces, sheet)
    warn_of_survivors(capacities, sheet)

    fitting = (sampling, "records", sheet)
    collapse = unless_degenerate(fit_collapse, capacities, *fitting)
    fits = ((limit, unless_degenerate(fit_limit, curves, limit, *fitting)) for limit in limits)
    states = [(limit, estimate) for limit, estimate in fits if estimate]
    members = describe_states(inputs, states, collapse) | describe_curves(curves)
    members["records"]["unscaled_sa"] = [trace.unscaled_sa for trace in traces]
    drifts = np.linspace(0, inputs["collapse_drift"], _FRACTILE_POINTS)
    return members | {
        "period": traces[0].period,
        "im_period": traces[0].im_period,
        "censored": int(capacities.censored.sum()),
        "failed_runs": failed_runs,
        "curves": [{"record": c.record, "im": c.im, "drift_ratio": c.demand} for c in curves],
        "runs": [
            {
                "record": trace.curve.record,
                "im": [run.im for run in trace.runs],
                "drift_ratio": [run.drift for run in trace.runs],
                "stopped": [str(run.stop) for run in trace.runs],
            }
            for trace in traces
        ],
        "ida": {"drift_ratio": drifts} | fractile_columns("sa", fractile_curves(curves, drifts)),
    }


def _count_failures(traces: Sequence[FrameTrace], sheet: Worksheet) -> int:
    count = 0
    for trace in traces:
        if failed := [run for run in trace.runs if run.stop.is_failure]:
            count += len(failed)
            sheet.warn(
                "analysis-failed",
                f"{len(failed)} of the runs of {trace.curve.record} failed, the lowest at "
                f"{failed[0].im:.3g} g and a storey drift of {failed[0].drift:.2%}. "
                f"{failed[0].cause} None counts as a collapse.",
            )
    return count


def _strength_ratios(
    inputs: Inputs,
    traces: Sequence[FrameTrace],
    records: Sequence[Record],
    pushed: Push,
    sheet: Worksheet,
) -> Members:
    warn_of_push(pushed, "The push that gives the yield point", sheet)
    yielding, ductility = yield_point(pushed), inputs["ductility"]
    weight = read_frame(inputs).storeys.total_weight
    ratios = np.ma.masked_invalid(
        [
            strength_ratios(trace, record, ductility, yielding, weight, inputs["damping"])
            for trace, record in zip(traces, records, strict=True)
        ]
    )
    if ratios.count() < ratios.size:
        sheet.warn(
            "ductility-not-reached",
            "Some records end short of a ductility, and V_MDOF/V_SDOF leaves them out: see count.",
        )
    return {
        "yield_shear": yielding.shear,
        "yield_drift_ratio": yielding.drift,
        "mdof": {
            "ductility": ductility,
            "mean": ratios.mean(axis=0).filled(np.nan),
            "median": np.exp(np.ma.log(ratios).mean(axis=0).filled(np.nan)),
            "count": ratios.count(axis=0).tolist(),
        },
    }
