"""Direct displacement-based design of steel moment frames."""

from typing import Any

import numpy as np

from api.routes.design.blueprint import blp
from api.routes.design.ddbd_plan import frame_layout
from api.routes.design.ddbd_schemas import DdbdChecksSchema, DdbdReply, DdbdRequest
from api.routes.design.fields import require, sections, shown
from api.routes.design.verdict import verdict
from api.schemas import Inputs, warn_unused
from compute.design.ddbd.design import MomentFrameDesign, check_beams, design_moment_frames
from compute.design.ddbd.spectrum import (
    DisplacementSpectrum,
    compare_with_site,
    safe_shape,
    site_spectrum,
)
from compute.design.ddbd.substitute import SOURCE, Building, frame_yield_drift
from compute.design.ddbd.torsion import Plan, Torsion
from compute.design.members import property_of
from compute.design.strength import STEEL_MODULUS
from compute.errors import InputError
from compute.quantities import Quantity
from compute.storeys import sum_from_top
from compute.worksheet import Worksheet

_DEPTHS_AGREE = 0.1

EXAMPLE = {
    "heights": [4, 3.3, 3.3, 3.3, 3.3],
    "weights": [1470, 1470, 1470, 1470, 1180],
    "bays": [6, 6, 6],
    "frames": 2,
    "fye": 264,
    "beam_depth": 0.45,
    "corner_period": 4,
    "corner_displacement": 0.67,
}


@blp.calculation("/ddbd", DdbdRequest, DdbdReply, example=EXAMPLE, table=["storeys"])
def ddbd(inputs: Inputs, sheet: Worksheet) -> dict[str, Any]:
    """Displacement-based design of steel moment frames, down to member moments, with torsion."""
    spectrum = _spectrum(inputs, sheet)
    building = Building(inputs["storeys"], _yield_drift(inputs, sheet), spectrum, inputs["p_delta"])
    layout = frame_layout(inputs)
    design = design_moment_frames(building, inputs["drift_limit"], inputs["bays"], layout, sheet)
    substitute, checks = design.substitute, design.checks
    if "code" in inputs:
        compare_with_site(spectrum, inputs["site"], substitute.effective_period, sheet)
    if "beams" in inputs:
        checks = [*checks, check_beams(design, sections(inputs, "beams"), inputs["fye"], sheet)]
    storeys = vars(design.largest) | {
        "height": inputs["heights"],
        "displacement": substitute.displacements,
        "drift_ratio": design.drift_ratios,
        "force": substitute.forces,
        "shear": substitute.shears,
        "overturning": sum_from_top(substitute.shears * inputs["heights"]),
    }
    members = vars(substitute) | verdict(checks, DdbdChecksSchema, storeys)
    members |= {"yield_drift": building.yield_drift, "strength_factor": substitute.strength_factor}
    if isinstance(layout, Plan) and design.torsion:
        members |= _torsion_members(design, design.torsion, layout, inputs)
    return members


def _spectrum(inputs: Inputs, sheet: Worksheet) -> DisplacementSpectrum:
    if "code" not in inputs:
        require(
            inputs, ["corner_period", "corner_displacement"], "unless a code and site are given"
        )
        warn_unused(inputs, ["spectrum_shape"], "without a code")
        return DisplacementSpectrum(inputs["corner_period"], inputs["corner_displacement"])
    if "corner_displacement" in inputs:
        raise InputError("corner_displacement", "The code's spectrum gives this. Leave one out.")
    site = inputs["site"]
    inputs.setdefault("corner_period", site.corners[-1])
    corner = inputs["corner_period"]
    shape = inputs.setdefault("spectrum_shape", safe_shape(site, corner))
    return site_spectrum(site, corner, shape, sheet)


def _yield_drift(inputs: Inputs, sheet: Worksheet) -> float:
    if "beams" in inputs:
        require(inputs, ["fye"], "to check the beams")
    if "yield_drift" in inputs:
        warn_unused(inputs, ["beam_depth", "e"], "beside yield_drift")
        return sheet.step("θy", inputs["yield_drift"], "given", SOURCE)
    if "beams" in inputs:
        depth = float(property_of(sections(inputs, "beams"), "depth").mean())
        if abs(inputs.setdefault("beam_depth", depth) / depth - 1) > _DEPTHS_AGREE:
            sheet.warn(
                "beam-depth-mismatch",
                f"The beams are {shown(depth, Quantity.LENGTH)} deep on average, which is not "
                "beam_depth. Leave that out, so that the yield drift is theirs.",
            )
    require(inputs, ["fye", "beam_depth"], "for the yield drift, unless yield_drift is given")
    e = inputs.setdefault("e", STEEL_MODULUS)
    return frame_yield_drift(inputs["fye"], e, inputs["bays"], inputs["beam_depth"], sheet)


def _torsion_members(
    design: MomentFrameDesign, torsion: Torsion, plan: Plan, inputs: Inputs
) -> dict[str, Any]:
    ratios = torsion.parallel_drifts.T / inputs["heights"]
    parallel = zip(design.frames, plan.parallel.positions, ratios, strict=True)
    transverse = zip(plan.transverse.positions, torsion.transverse_shears.T, strict=True)
    return {
        "torsion": {
            "variant": plan.variant,
            "eccentricity": plan.eccentricity,
            "amplification": torsion.amplification,
            "torsional_stiffness": torsion.torsional_stiffness,
            "storey_twist": np.degrees(torsion.twists),
            "floor_twist": np.degrees(np.cumsum(torsion.twists)),
        },
        "frames": [
            vars(forces) | {"position": position, "drift_ratio": ratio}
            for forces, position, ratio in parallel
        ],
        "transverse_frames": [{"position": at, "frame_shear": shear} for at, shear in transverse],
    }
