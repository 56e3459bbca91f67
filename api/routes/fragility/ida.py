"""Incremental dynamic analysis of an oscillator."""

from collections.abc import Callable, Sequence
from functools import partial

from marshmallow import Schema

from api.calculation import Plan
from api.context import current
from api.fields import Group, Number, Numbers, Text
from api.inputs.fragility import (
    BackboneInput,
    CyclingInput,
    LimitsInput,
    read_backbone,
    read_limits,
    read_sampling,
    sampling_seconds,
)
from api.inputs.hysteresis import read_hysteresis
from api.inputs.motion import MotionInput
from api.renderers.fragility import EXPORTS
from api.routes.fragility.blueprint import blp
from api.routes.fragility.replies import (
    Fragility,
    FragilityReply,
    LimitState,
    Members,
    RecordCapacities,
    capacities_field,
    describe_curves,
    describe_states,
    unless_degenerate,
)
from api.routes.fragility.spo2ida import BACKBONE_EXAMPLE, FractileCurves, fractile_columns
from api.schemas import Inputs
from compute.arrays import FloatArray
from compute.fragility.capacities import warn_of_survivors
from compute.fragility.curves import collapse_capacities, fit_collapse, fit_limit, fractile_curves
from compute.fragility.ida import System, Trace, trace, trace_seconds
from compute.fragility.spo2ida import plotted_ductilities
from compute.fragility.states import Limit, warn_of_limits_past
from compute.quantities import Quantity
from compute.records.p695 import FAR_FIELD
from compute.records.suites import horizontals
from compute.sdof.checks import checked_periods
from compute.worksheet import Worksheet

_G = Quantity.ACCELERATION


class IdaRequest(BackboneInput, CyclingInput, MotionInput, LimitsInput):
    default_records = FAR_FIELD

    cy = Number("The yield force over the weight.", minimum=1e-4, maximum=100, required=True)
    ductility_limits = Numbers("The ductility at each limit state.", above=0)
    im_max = Number(
        "The highest intensity to run. Records that survive it are censored.", _G, above=0
    )


class RecordCurve(Schema):
    record = Text("The record.")
    im = Numbers("The intensities that were run, up to the first collapse.", _G)
    ductility = Numbers("The peak ductility at each.")


class IntensityFractiles(FractileCurves):
    sa16 = Numbers("`r16` as an intensity. Each is null where censoring hides it.", _G, gaps=True)
    sa50 = Numbers("`r50` as an intensity.", _G, gaps=True)
    sa84 = Numbers("`r84` as an intensity.", _G, gaps=True)


class TracedReply(FragilityReply):
    """The members that a direct IDA gives."""

    capacities = capacities_field()
    records = Group("What each record gave in a direct IDA.", RecordCapacities)
    curves = Group("The curve of each record in a direct IDA.", RecordCurve, many=True)


class IdaReply(TracedReply):
    collapse = Group("Null where the records fix no curve.", Fragility, allow_none=True)
    limit_states = Group("One for each limit that the records fix.", LimitState, many=True)
    ida = Group("The fractile curves.", IntensityFractiles)


@blp.calculation(
    "/ida",
    IdaRequest,
    IdaReply,
    example=BACKBONE_EXAMPLE | {"cy": 0.2},
    table=["records"],
    exports=EXPORTS,
)
def ida(inputs: Inputs, sheet: Worksheet) -> Plan[Trace]:
    """Scale each record until it first collapses an oscillator, and fit the fragility."""
    checked_periods(inputs["period"], allow_zero=False, field="period")
    backbone = read_backbone(inputs)
    hysteresis = read_hysteresis(inputs, backbone, sheet)
    system = System(inputs["period"], inputs["cy"], inputs["damping"], hysteresis)
    limits, sampling = read_limits(inputs, "ductility_limits"), read_sampling(inputs)
    warn_of_limits_past(limits, system.collapse_ductility, sheet)

    def merge(traces: list[Trace]) -> Members:
        capacities = collapse_capacities(traces)
        collapse = unless_degenerate(partial(fit_collapse, capacities, sampling, "records", sheet))
        fits = [partial(fit_limit, traces, each, sampling, "records", sheet) for each in limits]
        states = zip(limits, map(unless_degenerate, fits), strict=True)
        fitted = [(limit, estimate) for limit, estimate in states if estimate]
        members = describe_states(inputs, fitted, collapse) | describe_traces(traces, system)
        return members | {"im_period": system.period}

    return plan_ida(inputs, system, limits, merge)


def plan_ida(
    inputs: Inputs, system: System, limits: Sequence[Limit], merge: Callable[[list[Trace]], Members]
) -> Plan[Trace]:
    """One part for each horizontal record."""
    records = horizontals(inputs["suite"], current().sheet)
    ductilities, im_max = [limit.demand for limit in limits], inputs.get("im_max")
    states = len(limits) + 1
    seconds = sum(trace_seconds(record, system, ductilities) for record in records)
    seconds += sampling_seconds(inputs, states, states * len(records) // 10)
    parts = [partial(trace, record, system, ductilities, im_max) for record in records]
    return Plan(parts, merge, seconds, "records")


def describe_traces(traces: Sequence[Trace], system: System) -> Members:
    warn_of_survivors(collapse_capacities(traces), current().sheet)
    members = describe_curves(traces)
    members["records"]["unscaled_sa"] = [each.unscaled_sa for each in traces]
    ductility = plotted_ductilities(system.hysteresis.backbone)
    return members | {
        "curves": [
            {"record": each.record, "im": each.im, "ductility": each.demand} for each in traces
        ],
        "ida": describe_fractiles(ductility, fractile_curves(traces, ductility), system.cy),
    }


def describe_fractiles(ductility: FloatArray, fractiles: FloatArray, cy: float) -> Members:
    ratios = fractile_columns("r", fractiles / cy)
    return {"ductility": ductility} | ratios | fractile_columns("sa", fractiles)
