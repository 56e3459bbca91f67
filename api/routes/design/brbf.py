"""A bay of buckling-restrained braces."""

from typing import Any

import numpy as np

from api.routes.design import frame
from api.routes.design.blueprint import blp
from api.routes.design.brbf_schemas import BrbfChecksSchema, BrbfReply, BrbfRequest
from api.routes.design.fields import by_storey, require, sections
from api.routes.design.products import read_brace_type
from api.routes.design.shears import bay_shears, warn_of_other_system
from api.routes.design.verdict import verdict
from api.schemas import Inputs, warn_unused
from compute.design.brbf import design
from compute.design.brbf.braces import Braces, BraceType, check_ends, size_braces
from compute.design.brbf.statics import BracedBay
from compute.design.checks import Check, check
from compute.design.strength import STEEL_MODULUS, Steel
from compute.worksheet import Worksheet

_USUAL_CD = 5.0
_REQUEST = BrbfRequest()

EXAMPLE = {
    "configuration": "inverted-v",
    "bay": 6,
    "heights": [4.5, 4, 4, 4],
    "shears": [1200, 1080, 820, 450],
    "core_area_step": 100,
    "fy_min": 262,
    "fy_max": 317,
    "omega": 1.4,
    "beta": 1.1,
}


@blp.calculation("/brbf", BrbfRequest, BrbfReply, example=EXAMPLE, table=["storeys"])
def brbf(inputs: Inputs, sheet: Worksheet) -> dict[str, Any]:
    """Buckling-restrained braces: cores, strain, adjusted strengths and the forces on the frame."""
    shears = bay_shears(inputs, sheet)
    warn_of_other_system(inputs, "brbf", sheet)
    bay = BracedBay(inputs["configuration"], inputs["bay"], inputs["heights"])
    kind, rules = _brace_type(inputs), _rules(inputs)
    cores, step = by_storey(inputs, "core_areas"), inputs.get("core_area_step")
    frame.warn_of_sizing(inputs, "core_areas", "core_area_step")
    braces = size_braces(bay, kind, shears, sheet, cores, step)
    elastic = by_storey(inputs, "elastic_drifts")
    if elastic is None:
        columns = sections(inputs, "columns") if "columns" in inputs else None
        elastic = design.elastic_drifts(bay, braces, shears, columns, kind.e, sheet)
    moved = design.deformations(bay, kind, elastic, rules, sheet)
    forces = design.capacity_forces(bay, braces, sheet, one_collector=inputs["collectors"] == 1)
    checks = [
        *design.check_braces(braces, moved, rules, sheet),
        *_detail_checks(inputs, braces, sheet),
        *_member_checks(inputs, forces, sheet),
    ]
    geometry = {
        "height": bay.heights,
        "bay_shear": shears,
        "angle": np.degrees(np.arctan2(bay.sines, bay.cosines)),
        "length": bay.lengths,
    }
    storeys = geometry | vars(braces) | vars(moved) | vars(forces)
    factors = {"ry": kind.fy_max / kind.fy_min, "stiffness_factor": kind.stiffness_factor}
    return factors | verdict(checks, BrbfChecksSchema, storeys)


def _brace_type(inputs: Inputs) -> BraceType:
    e = inputs.setdefault("e", STEEL_MODULUS)
    return read_brace_type(inputs, e, "Take them from the maker's tests.")


def _rules(inputs: Inputs) -> design.DeformationRules:
    if "cd" not in inputs:
        # Eurocode 8 amplifies displacements by q itself.
        saved = inputs["saved"].get("cd", inputs["saved"].get("q"))
        inputs["cd"] = _USUAL_CD if saved is None else _REQUEST.saved_value("cd", saved)
    amplification = inputs["cd"] / inputs["importance"]
    return design.DeformationRules(amplification, inputs["drift_limit"], inputs["strain_limit"])


def _detail_checks(inputs: Inputs, braces: Braces, sheet: Worksheet) -> list[Check]:
    checks = []
    if (casings := by_storey(inputs, "casing_inertias")) is not None:
        needed = braces.casing_inertia
        checks.append(check(sheet, "casing", needed, casings, "I,casing/I", "Euler"))
    if (strengths := by_storey(inputs, "connection_strengths")) is not None:
        needed = braces.connection_force
        checks.append(check(sheet, "connection", needed, strengths, "Ru/φRn", "AISC 341, F4.6c"))
    ends = ["end_lengths", "end_inertias"]
    if inputs.keys() & ends:
        require(inputs, ends, "to check the brace's ends")
        lengths, inertias = (by_storey(inputs, name) for name in ends)
        checks.append(check_ends(braces, inputs["e"], lengths, inertias, sheet))
    return checks


def _member_checks(inputs: Inputs, forces: design.CapacityForces, sheet: Worksheet) -> list[Check]:
    named: list[str] = [name for name in ("beams", "columns") if name in inputs]
    if not named:
        warn_unused(inputs, ["frame_fy", *frame.MEMBER_FIELDS], "without beams or columns")
        return []
    if "frame_fy" not in inputs:
        frame.warn_of_unchecked_members(inputs, named)
        return []
    steel = Steel(inputs["frame_fy"], inputs["frame_ry"], inputs["e"])
    gravity, span = frame.gravity(inputs), inputs["bay"]
    checks = []
    if "beams" in inputs:
        checks += design.check_beams(frame.beams(inputs, steel), forces, gravity, span, sheet)
    if "columns" in inputs:
        checks += design.check_columns(frame.columns(inputs, steel), forces, gravity, span, sheet)
    return checks
