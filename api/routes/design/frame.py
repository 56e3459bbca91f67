"""The steel and the gravity loads of the frame around a brace or a plate."""

import numpy as np

from api.context import current
from api.fields import Number
from api.routes.design.fields import (
    SPAN,
    YIELD_STRESS,
    by_storey,
    modulus_field,
    storey_field,
)
from api.routes.design.fields import sections as named_sections
from api.schemas import Inputs, RequestSchema, warn_unused
from compute.design.members import Gravity, Members, braced_beams
from compute.design.strength import Steel
from compute.quantities import Quantity

MEMBER_FIELDS = ("beam_loads", "column_loads", "beam_unbraced_length")


class FrameInput(RequestSchema):
    bay = Number("The width between column centrelines.", required=True, **SPAN)
    e = modulus_field()
    frame_fy = Number(
        "The specified yield stress of beams and columns. Their strength is checked only with it.",
        **YIELD_STRESS,
    )
    frame_ry = Number("Their expected over that stress.", minimum=1, maximum=2, load_default=1.1)
    beam_loads = storey_field(
        "The factored gravity load along the beam at the top of a storey.",
        quantity=Quantity.LINE_LOAD,
        minimum=0,
    )
    column_loads = storey_field(
        "The factored gravity load that a floor adds to each column, apart from `beam_loads`.",
        quantity=Quantity.FORCE,
        minimum=0,
    )
    beam_unbraced_length = Number(
        "Between a beam's lateral braces. If absent, the most that AISC 341 allows.", **SPAN
    )


def gravity(inputs: Inputs) -> Gravity:
    names = ("beam_loads", "column_loads")
    if absent := [name for name in names if name not in inputs]:
        current().sheet.warn(
            "no-gravity", f"The members were checked with no {' or '.join(absent)}. Give them."
        )
    none = np.zeros(len(inputs["heights"]))
    return Gravity(*(none if name in absent else by_storey(inputs, name) for name in names))


def columns(inputs: Inputs, steel: Steel) -> Members:
    heights = inputs["heights"]
    return Members("column", named_sections(inputs, "columns"), steel, heights, heights)


def beams(inputs: Inputs, steel: Steel) -> Members:
    unbraced = inputs.get("beam_unbraced_length")
    if unbraced is None:
        current().sheet.warn(
            "bracing-assumed",
            "The beams were taken as braced sideways at the spacing Lb,beam of the steps. Provide "
            "those braces, or give beam_unbraced_length.",
        )
    return braced_beams(named_sections(inputs, "beams"), steel, inputs["bay"], unbraced)


def warn_of_unchecked_members(inputs: Inputs, names: list[str]) -> None:
    for name in names:
        # A misspelt section is refused even where nothing else would read it.
        named_sections(inputs, name)
    current().sheet.warn(
        "members-unchecked",
        f"The strength of the {' and '.join(names)} was not checked. Give frame_fy.",
    )


def warn_of_sizing(inputs: Inputs, sizes: str, step: str) -> None:
    if sizes in inputs:
        warn_unused(inputs, [step], f"beside {sizes}")
    elif step not in inputs:
        current().sheet.warn(
            "sized-exactly",
            "The sizes are the least that pass, unrounded, and the forces on the frame grow with "
            f"what is built. Give {step}, or design again with the real {sizes}.",
        )
