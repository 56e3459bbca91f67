"""Constant-ductility and constant-strength spectra."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from marshmallow import Schema, post_load

from api.blueprint import Blueprint
from api.calculation import Plan
from api.fields import Group, Number, Numbers, Text
from api.inputs.hysteresis import HysteresisInput, dampings_field, hardening_field, read_hysteresis
from api.inputs.motion import MotionInput
from api.schemas import Inputs, ReplySchema
from api.spectra_plan import Row, StatisticsSchema, spectra_plan, spectra_reply
from compute.arrays import FloatArray
from compute.quantities import Quantity
from compute.records.record import Record
from compute.sdof import inelastic_spectra
from compute.sdof.elastic import elastic_seconds
from compute.sdof.hysteresis import Backbone, Hysteresis
from compute.sdof.inelastic_spectra import InelasticSpectra
from compute.worksheet import Worksheet

blp = Blueprint("inelastic spectra", "/v1/spectra", "Response spectra of yielding oscillators")

_PLOTTING_PERIODS = np.array([float(f"{t:.3g}") for t in np.geomspace(0.05, 5, 41)])
_HIGHEST_LEVEL = 100
_SECONDS_A_SAMPLE = 1e-8


class _InelasticRequest(MotionInput, HysteresisInput):
    periods = Numbers(
        "Elastic periods, in any order. By default, 41 from 0.05 to 5 s.",
        Quantity.TIME,
        above=0,
        limit="periods",
    )
    damping = dampings_field()  # type: ignore[assignment]
    hardening = hardening_field()

    @post_load
    def default_periods(self, inputs: Inputs, **_: Any) -> Inputs:
        return {"periods": _PLOTTING_PERIODS} | inputs


class _InelasticSpectrum(Schema):
    record = Text("The record's name.")
    orientation = Text("`horizontal`, `vertical` or `unknown`.")
    damping = Number("Fraction of critical.")
    cy = Numbers("Yield force over weight.")
    sd = Numbers("The peak displacement, not the yield displacement.", Quantity.DISPLACEMENT)


class DuctilityRequest(_InelasticRequest):
    ductility = Numbers(
        "Target ductilities, such as 2,4.",
        minimum=1,
        maximum=_HIGHEST_LEVEL,
        limit="periods",
        required=True,
    )


class DuctilitySpectrumSchema(_InelasticSpectrum):
    ductility = Number("The target ductility.")
    r_mu = Numbers("Elastic peak force over the largest yield force that gives the ductility.")
    c_mu = Numbers("Peak displacement over the elastic one: ductility / r_mu.")


class DuctilityStatisticsSchema(StatisticsSchema):
    ductility = Number("The target ductility.")


class DuctilityReply(ReplySchema):
    periods = Numbers("In the order given.", Quantity.TIME)
    spectra = Group(
        "One for each record, damping and ductility.", DuctilitySpectrumSchema, many=True
    )
    statistics = Group(
        "Of `r_mu`, `c_mu` and `cy`, for two records or more.", DuctilityStatisticsSchema, many=True
    )


@blp.calculation(
    "/ductility",
    DuctilityRequest,
    DuctilityReply,
    example={"records": ["p695-ff01"], "periods": [0.2, 0.5, 1, 2], "ductility": [2, 4]},
    table=["periods", "spectra"],
)
def ductility(inputs: Inputs, sheet: Worksheet) -> Plan[InelasticSpectra]:
    """Constant-ductility spectra.

    Where several strengths give a target ductility, the answer is the largest of them.
    """
    return _plan(
        inputs,
        sheet,
        level="ductility",
        solve=inelastic_spectra.constant_ductility,
        seconds=inelastic_spectra.constant_ductility_seconds,
        ratios={"r_mu": "r", "c_mu": "displacement_ratio"},
    )


class StrengthRequest(_InelasticRequest):
    r = Numbers(
        "Ratios of the elastic peak force to the yield force, such as 2,4.",
        above=0,
        maximum=_HIGHEST_LEVEL,
        limit="periods",
        required=True,
    )


class StrengthSpectrumSchema(_InelasticSpectrum):
    r = Number("The strength ratio.")
    ductility = Numbers("Peak displacement over yield displacement.")
    c_r = Numbers("Peak displacement over the elastic one: ductility / r.")


class StrengthStatisticsSchema(StatisticsSchema):
    r = Number("The strength ratio.")


class StrengthReply(ReplySchema):
    periods = Numbers("In the order given.", Quantity.TIME)
    spectra = Group("One for each record, damping and ratio.", StrengthSpectrumSchema, many=True)
    statistics = Group(
        "Of `ductility`, `c_r` and `cy`, for two records or more.",
        StrengthStatisticsSchema,
        many=True,
    )


@blp.calculation(
    "/strength",
    StrengthRequest,
    StrengthReply,
    example={"records": ["p695-ff01"], "periods": [0.2, 0.5, 1, 2], "r": [2, 4]},
    table=["periods", "spectra"],
)
def strength(inputs: Inputs, sheet: Worksheet) -> Plan[InelasticSpectra]:
    """Constant-strength spectra."""
    return _plan(
        inputs,
        sheet,
        level="r",
        solve=inelastic_spectra.constant_strength,
        seconds=inelastic_spectra.constant_strength_seconds,
        ratios={"ductility": "ductility", "c_r": "displacement_ratio"},
    )


def _plan(
    inputs: Inputs,
    sheet: Worksheet,
    *,
    level: str,
    solve: Callable[[Record, FloatArray, FloatArray, Hysteresis, float], InelasticSpectra],
    seconds: Callable[[Record, FloatArray, FloatArray, Hysteresis], float],
    ratios: dict[str, str],
) -> Plan[InelasticSpectra]:
    """`level` is the field held constant; `ratios` maps reply members to those of the result."""
    hysteresis = read_hysteresis(inputs, Backbone(inputs["hardening"]), sheet)
    levels = inputs[level]
    columns = ratios | {"cy": "cy", "sd": "sd"}

    def merge(results: list[tuple[Record, float, InelasticSpectra]]) -> object:
        rows: list[Row] = [
            {"record": record.name, "orientation": record.orientation, "damping": damping}
            | {level: value}
            | {name: getattr(spectra, member)[index] for name, member in columns.items()}
            for record, damping, spectra in results
            for index, value in enumerate(levels.tolist())
        ]
        return spectra_reply(
            inputs["periods"], rows, inputs["suite"], quantities=[*ratios, "cy"], level=level
        )

    plan = spectra_plan(
        inputs["suite"],
        inputs["periods"],
        inputs["damping"],
        solve=lambda record, periods, damping: solve(record, periods, levels, hysteresis, damping),
        seconds=lambda record, periods: seconds(record, periods, levels, hysteresis),
        numbers_a_period=len(columns) * len(levels),
        merge=merge,
    )
    setup = len(inputs["damping"]) * sum(
        _setup_seconds(record, inputs["periods"]) for record in inputs["suite"]
    )
    return replace(plan, seconds=plan.seconds + setup, leeway=setup)


def _setup_seconds(record: Record, periods: FloatArray) -> float:
    """The elastic spectrum, and at each period the elastic run that lets the others end early."""
    return elastic_seconds(record, periods) + len(periods) * record.npts * _SECONDS_A_SAMPLE
