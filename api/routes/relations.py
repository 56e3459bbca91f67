"""Published relations between strength, ductility and displacement."""

from api.blueprint import Blueprint
from api.fields import Choice, Number
from api.inputs.relation import (
    RelationInput,
    period_field,
    plan_records,
    read_conditions,
    scatter_field,
)
from api.schemas import Inputs, ReplySchema, RequestSchema, warn_unused
from compute.errors import InputError
from compute.pushover.mdof import multi_storey_correction
from compute.pushover.relations import RELATIONS
from compute.pushover.target import asce41, fema_356
from compute.quantities import Quantity
from compute.worksheet import Worksheet

blp = Blueprint("relations", "/v1/relations", "Strength, ductility and displacement relations")


class RMuRequest(RelationInput):
    ductility = Number("The peak over the yield displacement.", minimum=1, required=True)


class RMuReply(ReplySchema):
    r_mu = Number("The elastic strength demand over the yield strength.", required=True)
    r_mu_scatter = scatter_field()


@blp.calculation(
    "/r-mu",
    RMuRequest,
    RMuReply,
    example={"relation": "miranda", "relation_soil": "rock", "period": 0.8, "ductility": 4},
)
def r_mu(inputs: Inputs, sheet: Worksheet) -> object:
    """The strength reduction Rμ that a ductility allows at a period."""
    relation = RELATIONS.get(inputs["relation"])
    _warn_of_unused(inputs, relation.uses if relation else ("hardening", "damping"), sheet)
    conditions = read_conditions(inputs, inputs["ductility"], hardening=0.0)
    if relation is None:
        return plan_records(
            inputs, conditions, sheet, lambda found: {"r_mu": found.mean, "r_mu_scatter": found}
        )
    if "suite" in inputs:
        raise InputError("relation", "A formula uses no motion. Send relation=records with one.")
    return {"r_mu": relation.r_mu(conditions, sheet)}


def _warn_of_unused(inputs: Inputs, used: tuple[str, ...], sheet: Worksheet) -> None:
    neutral = dict.fromkeys(("relation_soil", "tg", "tc", "td")) | {"hardening": 0, "damping": 0.05}
    for name, value in neutral.items():
        is_used = name in used and (name != "tg" or inputs.get("relation_soil") == "soft")
        if not is_used and inputs.get(name, value) != value:
            sheet.warn("unused-field", f"{name} has no effect on {inputs['relation']} here.")


class C1Request(RequestSchema):
    method = Choice("The standard.", ["asce41", "fema-356"], load_default="asce41")
    period = period_field("The effective period.", required=True)
    strength_ratio = Number("The elastic demand over the yield strength.", above=0, required=True)
    site_class = Choice("For `asce41`: the site class.", asce41.SITE_FACTORS)
    ts = period_field("For `fema-356`: where the spectrum's plateau ends.")


class C1Reply(ReplySchema):
    c1 = Number("The inelastic over the elastic peak displacement.", required=True)


@blp.calculation(
    "/c1", C1Request, C1Reply, example={"period": 0.4, "strength_ratio": 3, "site_class": "D"}
)
def c1(inputs: Inputs, sheet: Worksheet) -> object:
    """The displacement ratio C1 of ASCE 41 or FEMA 356."""
    method = inputs["method"]
    needed, other = ("site_class", "ts") if method == "asce41" else ("ts", "site_class")
    if needed not in inputs:
        raise InputError(needed, f"C1 of {method} depends on {needed}. Give it.")
    warn_unused(inputs, [other], f"on {method}")
    formula = asce41.c1 if method == "asce41" else fema_356.c1
    return {"c1": formula(inputs["period"], inputs["strength_ratio"], inputs[needed], sheet)}


class MdofRequest(RequestSchema):
    period = Number("From 0.93 to 2.89 s.", Quantity.TIME, above=0, required=True)
    ductility = Number("From 2 to 5.", minimum=1, required=True)
    r_mu = Number("Rμ of the single oscillator.", minimum=1, required=True)
    overstrength = Number("The yield over the design shear.", above=0, required=True)
    asd_factor = Number(
        "Uang's Y: about 1.4 for allowable stress design.", minimum=1, maximum=2, load_default=1.0
    )


class MdofReply(ReplySchema):
    alpha = Number("The frame's strength demand over the oscillator's, as fitted.", required=True)
    r_sdof = Number("Rμ·Ω·Y.", required=True)
    r_mdof = Number("`r_sdof` over α, with α taken as at least 1.", required=True)
    r_mdof_unbounded = Number("`r_sdof` over α as fitted: the study's own form.", required=True)


@blp.calculation(
    "/mdof",
    MdofRequest,
    MdofReply,
    example={"period": 2.89, "ductility": 4, "r_mu": 4.57, "overstrength": 1.63, "asd_factor": 1.4},
)
def mdof(inputs: Inputs, sheet: Worksheet) -> object:
    """R of a multi-storey concrete frame with steel plate walls, from that of one oscillator."""
    return multi_storey_correction(
        inputs["period"],
        inputs["ductility"],
        inputs["r_mu"],
        inputs["overstrength"],
        inputs["asd_factor"],
        sheet,
    )
