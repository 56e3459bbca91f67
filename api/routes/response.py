"""The history of one oscillator."""

import math
from functools import partial

from marshmallow import Schema

from api.blueprint import Blueprint
from api.calculation import Plan
from api.fields import Flag, Group, Number, Numbers, Text
from api.inputs.hysteresis import HysteresisInput, hardening_field, read_hysteresis
from api.inputs.motion import MotionInput
from api.renderers.cost import reply_memory, reply_seconds
from api.schemas import Inputs, ReplySchema
from compute.errors import InputError
from compute.quantities import Quantity
from compute.records.record import Record
from compute.sdof.hysteresis import Backbone
from compute.sdof.response import Response, history_length, response, response_seconds
from compute.worksheet import Worksheet

blp = Blueprint("oscillator", "/v1/sdof", "The response of one oscillator to one record")

_SECONDS_A_ROW = 9e-6  # to gather the reply, in any shape


class ResponseRequest(MotionInput, HysteresisInput):
    record = Text("Which record to use, by name, where the motion has several.")
    period = Number("The elastic period.", Quantity.TIME, above=0, required=True)
    cy = Number("Yield force over weight.", above=0, fraction=True, required=True)
    hardening = hardening_field()
    capping_ductility = Number("Where softening starts, for `clough` and `pinching`.", minimum=1)
    softening = Number("The size of the falling slope, over the elastic one.", minimum=0)
    residual = Number("The plateau after softening, over the yield force.", minimum=0)
    fracture_ductility = Number("Where all strength is lost.", minimum=1)


class EnergiesSchema(Schema):
    input = Number("Work done by the ground, in relative terms.", Quantity.DISPLACEMENT)
    kinetic = Number("Relative kinetic energy.", Quantity.DISPLACEMENT)
    damping = Number("Lost in the damper.", Quantity.DISPLACEMENT)
    strain = Number("Recoverable from the spring at its elastic slope.", Quantity.DISPLACEMENT)
    hysteretic = Number("The rest of the spring's work.", Quantity.DISPLACEMENT)
    balance_error = Number("The largest gap between input and the others, over the peak input.")


class HistorySchema(Schema):
    time = Numbers("The record's samples, and two periods more.", Quantity.TIME)
    displacement = Numbers("Relative to the ground.", Quantity.DISPLACEMENT)
    velocity = Numbers("Relative to the ground.", Quantity.VELOCITY)
    force = Numbers("The spring's force over the weight, as `cy` is.")
    input_energy = Numbers("Over the weight.", Quantity.DISPLACEMENT)
    damping_energy = Numbers("Over the weight.", Quantity.DISPLACEMENT)
    hysteretic_energy = Numbers("Over the weight.", Quantity.DISPLACEMENT)


class ResponseReply(ReplySchema):
    record = Text("The record's name.")
    peak_displacement = Number("Also between samples.", Quantity.DISPLACEMENT)
    yield_displacement = Number("cy·g/ω².", Quantity.DISPLACEMENT)
    ductility = Number("Peak over yield displacement.")
    residual_displacement = Number(
        "At zero force, 40 periods after the record. Null after a collapse.",
        Quantity.DISPLACEMENT,
        allow_none=True,
    )
    collapsed = Flag("Whether the strength was lost. The history then ends there.")
    energies = Group("At the end of the history, over the weight, so lengths.", EnergiesSchema)
    history = Group("The response in time.", HistorySchema)


@blp.calculation(
    "/response",
    ResponseRequest,
    ResponseReply,
    example={"records": ["p695-ff18-1"], "period": 1.0, "cy": 0.15, "hardening": 0.03},
    table=["history"],
)
def sdof_response(inputs: Inputs, sheet: Worksheet) -> Plan[Response]:
    """The response history of one inelastic oscillator, with its energy balance."""
    record, period = _chosen_record(inputs), inputs["period"]
    hysteresis = read_hysteresis(inputs, _backbone(inputs), sheet)

    def merge(results: list[Response]) -> object:
        (result,) = results
        if result.collapsed:
            sheet.warn(
                "collapse",
                f"The oscillator loses all strength at {result.time[-1]:.4g} s. The peak is the "
                "displacement at that point.",
            )
        return _reply(record, result)

    run = partial(response, record, period, inputs["cy"], hysteresis, inputs["damping"])
    rows = history_length(record, period)
    lists = len(HistorySchema().fields)
    writing = reply_seconds(rows, lists=lists, repeated=0)
    seconds = response_seconds(record, period) + max(rows * _SECONDS_A_ROW, writing)
    return Plan([run], merge, seconds, "period", reply_memory(rows * lists))


def _chosen_record(inputs: Inputs) -> Record:
    by_name: dict[str, Record] = {record.name: record for record in inputs["suite"]}
    name = inputs.get("record", next(iter(by_name)) if len(by_name) == 1 else None)
    if name not in by_name:
        names = ", ".join(list(by_name)[:10])
        raise InputError("record", f"This route runs one record. Set record to one of: {names}.")
    return by_name[name]


def _backbone(inputs: Inputs) -> Backbone:
    if "capping_ductility" in inputs and "softening" not in inputs:
        raise InputError("softening", "A cap needs the slope after it. Give softening, or 0.")
    if "capping_ductility" not in inputs and ("softening" in inputs or "residual" in inputs):
        raise InputError("capping_ductility", "Softening starts at a cap. Give its ductility.")
    return Backbone(
        hardening=inputs["hardening"],
        capping_ductility=inputs.get("capping_ductility", math.inf),
        softening=inputs.get("softening", 0.0),
        residual=inputs.get("residual", 0.0),
        fracture_ductility=inputs.get("fracture_ductility", math.inf),
    )


def _reply(record: Record, result: Response) -> dict[str, object]:
    energies = result.energies
    return {
        "record": record.name,
        "peak_displacement": result.peak_displacement,
        "yield_displacement": result.yield_displacement,
        "ductility": result.ductility,
        "residual_displacement": result.residual_displacement,
        "collapsed": result.collapsed,
        "energies": {name: history[-1] for name, history in vars(energies).items()}
        | {"balance_error": energies.balance_error},
        "history": vars(result)
        | {f"{name}_energy": history for name, history in vars(energies).items()},
    }
