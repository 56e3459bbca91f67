"""What a maker states of a brace or a rope, and what is assumed where a request does not."""

from api.routes.design.fields import assume, shown
from api.schemas import Inputs
from compute.design.brbf.braces import BraceType
from compute.design.cable import Rope
from compute.errors import InputError
from compute.quantities import Quantity

LEAST_FY, _GREATEST_FY = 262e6, 317e6
# An 8×7 rope with a steel core, of grade 1770, taken as a solid bar.
_SOLID_ROPE = {
    "fill_factor": (1.0, Quantity.NONE),
    "breaking_coefficient": (635e6, Quantity.STRESS),
    "e": (200e9, Quantity.STRESS),
}


def read_brace_type(inputs: Inputs, e: float, advice: str, least: float = LEAST_FY) -> BraceType:
    """`least` is the `fy_min` to assume, in Pa."""
    least = inputs.get("fy_min", least)
    usual = {
        "fy_min": (least, Quantity.STRESS),
        "fy_max": (least * _GREATEST_FY / LEAST_FY, Quantity.STRESS),
        "omega": (1.4, Quantity.NONE),
        "beta": (1.1, Quantity.NONE),
    }
    assume(inputs, usual, advice)
    if inputs["fy_max"] < least:
        raise InputError(
            "fy_max",
            f"It is below fy_min, {shown(least, Quantity.STRESS)}. Give the two ends of the "
            "core's range, or one tested stress for both.",
        )
    names = [*usual, "yield_length_ratio", "end_area_ratio"]
    return BraceType(**{name: inputs[name] for name in names}, e=e)


def read_rope(inputs: Inputs, diameter: float) -> Rope:
    advice = "Ask the maker: a real rope has about a third of a bar's stiffness."
    assume(inputs, _SOLID_ROPE, advice)
    return Rope(diameter, *(inputs[name] for name in _SOLID_ROPE))
