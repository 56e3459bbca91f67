"""Scaling a suite of records to a code's spectrum."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from marshmallow import Schema

from api.blueprint import Blueprint
from api.calculation import Plan
from api.context import current
from api.fields import Choice, Flag, Group, Integer, ListOf, Number, Numbers, Text
from api.inputs.motion import PairsInput
from api.inputs.site import SiteInput
from api.renderers.analysis_programs import record_exports
from api.renderers.cost import reply_memory, reply_seconds
from api.routes.records import RecordSchema, described
from api.schemas import Inputs, ReplySchema
from compute.arrays import FloatArray
from compute.quantities import Quantity
from compute.records.scaling import (
    check_suite,
    checked_range,
    pair_seconds,
    pair_spectrum,
    scale_suite,
)
from compute.records.suites import Pair
from compute.worksheet import Worksheet

blp = Blueprint("scaling", "/v1/records", "Records scaled to a code's spectrum")


class ScaleRequest(PairsInput, SiteInput):
    period = Number(
        "The building's fundamental period.", Quantity.TIME, minimum=0.01, maximum=20, required=True
    )
    min_period = Number(
        "The start of the range, in place of the code's.", Quantity.TIME, minimum=0.002
    )
    max_period = Number(
        "The end of the range, in place of the code's.", Quantity.TIME, above=0, maximum=40
    )
    minimum_ratio = Number(
        "The share of the target that the mean must reach at every period; the code's 0.9 if not "
        "given.",
        minimum=0.5,
        maximum=2,
        fraction=True,
    )
    histories = Flag(
        "Also give the scaled records. The formats of analysis programs imply it; false otherwise."
    )


class ScaledRecordSchema(RecordSchema):
    class Meta:
        exclude = ("pgv", "pgd")

    pair = Integer("Its row in `factors`, from 1.")
    factor = Number("What it was multiplied by.")
    acceleration = Numbers("The scaled acceleration.", Quantity.ACCELERATION)


class PairFactorsSchema(Schema):
    first = ListOf(Text("The name of one component."))
    second = ListOf(Text("The name of the other."))
    factor = Numbers("What to multiply both by, as they were given.")
    pga = Numbers("The larger of their peak accelerations, once scaled.", Quantity.ACCELERATION)


class ScaleReply(ReplySchema):
    factors = Group("A row for each pair.", PairFactorsSchema)
    governs = Choice(
        "What set the factors: the minimum at one period, the average over the range (ASCE 7), "
        "or the mean PGA (Eurocode 8).",
        ["spectrum", "average", "pga"],
    )
    governing_period = Number("Where the suite is lowest against the target.", Quantity.TIME)
    periods = Numbers("The periods at which the rule was checked.", Quantity.TIME)
    suite = Numbers("The mean spectrum of the scaled pairs.", Quantity.ACCELERATION)
    target = Numbers("The code's target spectrum.", Quantity.ACCELERATION)
    minimum = Numbers("What the suite must reach at every period.", Quantity.ACCELERATION)
    records = Group("With `histories`: the scaled records.", ScaledRecordSchema, many=True)


@blp.calculation(
    "/scale",
    ScaleRequest,
    ScaleReply,
    example={
        "records": ["p695-ff01", "p695-ff02", "p695-ff03"],
        "code": "iran-2800-4",
        "a": 0.35,
        "soil": "II",
        "period": 0.8,
    },
    table=["factors"],
    exports=record_exports(histories=True),
)
def scale(inputs: Inputs, sheet: Worksheet) -> Plan[FloatArray]:
    """A factor for each pair of records, such that the suite meets the code's rule."""
    site, pairs, period = inputs["site"], inputs["record_pairs"], inputs["period"]
    rule = site.scaling_rule
    ratio = inputs["minimum_ratio"] = inputs.get("minimum_ratio", rule.floor)
    periods = checked_range(site, period, inputs.get("min_period"), inputs.get("max_period"), sheet)
    with_histories = inputs.get("histories", False)
    samples = sum(pair.first.npts + pair.second.npts for pair in pairs) if with_histories else 0
    current().limits.check("reply_values", samples, "records")
    writing = reply_seconds(samples, lists=2, repeated=len(ScaledRecordSchema().fields))

    def merge(spectra: list[FloatArray]) -> dict[str, Any]:
        scaled = scale_suite(pairs, np.array(spectra), periods, site, ratio, sheet)
        check_suite(pairs, rule, period, ratio, sheet)
        factors = {
            "first": [pair.first.name for pair in pairs],
            "second": [pair.second.name for pair in pairs],
            "factor": scaled.factors,
            "pga": scaled.factors * [max(pair.first.pga, pair.second.pga) for pair in pairs],
        }
        histories = {"records": _scaled_records(pairs, scaled.factors)} if with_histories else {}
        return vars(scaled) | {"factors": factors} | histories

    return Plan(
        [partial(pair_spectrum, pair, periods, rule.pair_spectrum) for pair in pairs],
        merge,
        sum(pair_seconds(pair, periods, rule.pair_spectrum) for pair in pairs) + writing,
        costly_field="records",
        memory=reply_memory(2 * samples),
    )


def _scaled_records(pairs: Sequence[Pair], factors: FloatArray) -> list[dict[str, Any]]:
    rows = []
    for number, (pair, factor) in enumerate(zip(pairs, factors.tolist(), strict=True), start=1):
        for record in (pair.first, pair.second):
            scaled = replace(record, acceleration=factor * record.acceleration)
            more = {"pair": number, "factor": factor, "acceleration": scaled.acceleration}
            rows.append(described(scaled) | more)
    return rows
