"""A bay braced with prestressed steel cables."""

from dataclasses import replace
from typing import Any

import numpy as np

from api.routes.design.blueprint import blp
from api.routes.design.cable_schemas import CableChecksSchema, CableReply, CableRequest
from api.routes.design.fields import assume, require
from api.routes.design.products import read_rope
from api.routes.design.shears import bay_shears
from api.routes.design.verdict import verdict
from api.schemas import Inputs, warn_unused
from compute.arrays import FloatArray
from compute.design import cable_bay
from compute.design.cable_bay import CableBay
from compute.design.checks import rounded_up
from compute.errors import InputError
from compute.quantities import Quantity
from compute.worksheet import Worksheet

_STEEL_EXPANSION = 1.17e-5
_NO_MARGIN = {"resistance_factor": (1.0, Quantity.NONE)}

EXAMPLE = {
    "diameter": 14,
    "fill_factor": 0.58,
    "breaking_coefficient": 635,
    "e": 120_000,
    "bay": 5,
    "height": 3.2,
    "prestress": 0.2,
    "drift_limit": 0.02,
}


@blp.calculation("/cable", CableRequest, CableReply, example=EXAMPLE, table=["storeys"])
def cable(inputs: Inputs, sheet: Worksheet) -> dict[str, Any]:
    """Prestressed cable bracing: size, stiffness, slack and rupture drifts, and column forces."""
    # The rope has a unit diameter until it is sized.
    rope = read_rope(inputs, inputs.get("diameter", 1.0))
    assume(inputs, {"drift_limit": (0.02, Quantity.NONE)}, "Give the frame's design drift ratio.")
    count, prestress = inputs["storeys_per_brace"], inputs["prestress"]
    bay = CableBay(rope, inputs["bay"], _heights(inputs), count, prestress)
    storeys: dict[str, Any] = {"height": bay.heights}
    shears = None
    if "shears" in inputs:
        shears = bay_shears(inputs | {"heights": bay.heights}, sheet)
        assume(inputs, _NO_MARGIN, "That leaves no margin against breaking.")
        required = cable_bay.required_diameters(bay, shears, inputs["resistance_factor"], sheet)
        bay = bay if "diameter" in inputs else _sized(bay, required, inputs)
        storeys |= {"bay_shear": shears, "required_diameter": required}
    else:
        require(inputs, ["diameter"], "unless there are shears to size it for")
        warn_unused(inputs, ["resistance_factor"], "without shears")
    if "diameter" in inputs:
        warn_unused(inputs, ["diameter_step"], "beside diameter")
    expansion = inputs.setdefault("thermal_coefficient", _STEEL_EXPANSION)
    members: dict[str, Any] = cable_bay.describe_rope(bay.panels[0], expansion, sheet)
    panels = cable_bay.describe_panels(bay, sheet)
    checks = [cable_bay.check_rupture(bay, inputs["drift_limit"], sheet)]
    if shears is not None:
        storeys |= cable_bay.describe_response(bay, shears, sheet)
        checks.append(cable_bay.check_shear(bay, shears, inputs["resistance_factor"], sheet))
    first_to_break = panels["rupture_drift_ratio"].argmin()
    members |= {name: values[first_to_break] for name, values in panels.items()}
    members |= {"diameter": bay.rope.diameter, "ruptures_before_slack": bay.ruptures_before_slack}
    return members | verdict(checks, CableChecksSchema, storeys | panels)


def _heights(inputs: Inputs) -> FloatArray:
    if "heights" in inputs:
        if "height" in inputs:
            raise InputError("height", "The storeys' heights are given already. Leave this out.")
        return np.asarray(inputs["heights"])
    require(inputs, ["height"], "unless heights or a saved loads reply is given")
    count = len(inputs["shears"]) if "shears" in inputs else inputs["storeys_per_brace"]
    return np.full(count, inputs["height"])


def _sized(bay: CableBay, required: FloatArray, inputs: Inputs) -> CableBay:
    if np.isnan(required).any():
        raise InputError(
            "prestress",
            "It alone takes all the force that is allowed, so no rope is thick enough. Lower it, "
            "or raise resistance_factor.",
        )
    diameter = float(rounded_up(required, inputs.get("diameter_step")).max())
    return replace(bay, rope=replace(bay.rope, diameter=diameter))
