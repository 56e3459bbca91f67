"""The `bracing` of a frame, given field by field or as the reply of a design route."""

from collections.abc import Callable
from typing import Any

import numpy as np
from marshmallow import fields

from api.context import current
from api.fields import Choice, Flag, Integer, ListOf, Measured, Number
from api.json_body import is_saved_reply
from api.nested import Object, ObjectSchema, in_its_units
from api.routes.design.brbf_schemas import BrbfRequest
from api.routes.design.cable_schemas import CableRequest
from api.routes.design.fields import by_storey, real, shown, storey_field
from api.routes.design.products import LEAST_FY, read_brace_type, read_rope
from api.routes.design.spsw import SpswRequest
from api.schemas import Inputs, RequestSchema
from api.units import SYSTEMS
from compute.design.brbf.statics import Configuration
from compute.design.spsw.strips import FEWEST_STRIPS
from compute.errors import InputError
from compute.frames.frame import Bracing, Cables, PlateWalls, RestrainedBraces
from compute.quantities import Quantity

MOST_BAYS = 30


def bays_field(description: str) -> ListOf:
    return ListOf(Integer(f"{description}, counting from 1.", minimum=1), limit="storeys")


def read_bays(members: Inputs, name: str, count: int) -> list[int]:
    bays = members[name]
    if max(bays) > count or len(set(bays)) < len(bays):
        raise InputError(name, f"Give each bay once, as a number from 1 to {count}.")
    return sorted(bay - 1 for bay in bays)


def _as_in(route: type[RequestSchema], *names: str) -> dict[str, fields.Field[Any]]:
    """Fields that mean here what they mean in a design route."""
    return {name: route._declared_fields[name] for name in names}


def _strain(description: str, default: float) -> Number:
    return Number(description, minimum=0.005, maximum=0.5, fraction=True, load_default=default)


class _BracingSchema(ObjectSchema):
    bays = bays_field("The braced bays")


class CableSchema(_BracingSchema):
    type = Choice("An X of prestressed ropes.", ["cable"], required=True)
    diameter = Number("Of every rope.", required=True, **real(Quantity.THICKNESS, 5e-4, 0.5))
    rupture = Flag("Whether a rope breaks at its breaking force.", load_default=True)

    class Meta(ObjectSchema.Meta):
        include = _as_in(
            CableRequest,
            "prestress",
            "storeys_per_brace",
            "fill_factor",
            "breaking_coefficient",
            "e",
        )


class BrbSchema(_BracingSchema):
    type = Choice("Buckling-restrained braces.", ["brb"], required=True)
    core_areas = storey_field(
        "The steel core of one brace.", required=True, **real(Quantity.AREA, 1e-6, 1)
    )
    fracture_strain = _strain("The strain at which a core breaks.", 0.04)

    class Meta(ObjectSchema.Meta):
        include = _as_in(
            BrbfRequest,
            "configuration",
            "fy_min",
            "fy_max",
            "omega",
            "beta",
            "yield_length_ratio",
            "end_area_ratio",
        )


class SpswSchema(_BracingSchema):
    type = Choice("Steel plate shear walls.", ["spsw"], required=True)
    plates = storey_field(
        "The thickness of the plate.", required=True, **real(Quantity.THICKNESS, 1e-4, 0.1)
    )
    strip_count = Integer(
        "The fewest strips each way in a panel.",
        minimum=FEWEST_STRIPS,
        maximum=40,
        load_default=FEWEST_STRIPS,
    )
    hardening = Number(
        "The slope after yield, over E.", minimum=0, maximum=0.1, fraction=True, load_default=0.02
    )
    tearing_strain = _strain("Where a strip starts to lose strength.", 0.015)
    fracture_strain = _strain("Where it has none left.", 0.018)

    class Meta(ObjectSchema.Meta):
        include = _as_in(SpswRequest, "plate_fy", "plate_ry")


# By type: the field that a design route sizes, and the column or member of its reply that has it.
_SIZED = {"brb": ("core_areas", "core_area"), "spsw": ("plates", "plate"), "cable": ("diameter",)}


class BracingField(Object):
    def __init__(self) -> None:
        super().__init__(
            "Cables, braces or plate walls. The reply of /v1/design/cable, brbf or spsw serves "
            "too: as it is, or as the member `design` beside `bays` and any fields to change.",
            {"cable": CableSchema, "brb": BrbSchema, "spsw": SpswSchema},
        )

    def read(self, members: dict[str, Any]) -> Inputs:
        if is_saved_reply(members):
            members = {"design": members} | {n: members[n] for n in members.keys() & {"bays"}}
        if "design" not in members:
            return super().read(members)
        changes = dict(members)
        designed, span = self._designed(changes.pop("design"))
        return super().read(designed | changes) | {"designed_bay": span}

    def _designed(self, reply: Any) -> tuple[dict[str, Any], float]:
        """The fields that a design reply fixes, in this request's units, and its bay in m."""
        try:
            stated, storeys = reply["inputs"], reply["storeys"]
            kind = "brb" if "core_area" in storeys else "spsw" if "plate" in storeys else "cable"
            name, *column = _SIZED[kind]
            stated = stated | {name: storeys[column[0]] if column else reply[name], "type": kind}
            units = SYSTEMS[in_its_units(None, reply, "design").units]
            designed = {}
            for name, field in self.schemas[kind].fields.items():
                if name in stated and isinstance(field, Measured):
                    ratio = units[field.quantity].size / current().unit(field.quantity).size
                    designed[name] = (np.array(stated[name], dtype=float) * ratio).tolist()
                elif name in stated:
                    designed[name] = stated[name]
            return designed, float(stated["bay"]) * units[Quantity.LENGTH].size
        except (KeyError, TypeError, ValueError, OverflowError):
            raise InputError(
                "design", "This is no whole reply of /v1/design/cable, brbf or spsw. Send one."
            ) from None


def read_bracing(frame: Inputs) -> Bracing:
    """From the members of a frame. It fills in those of its bracing that were assumed."""
    members, widths = frame["bracing"], frame["bays"]
    if "bays" not in members and len(widths) > 1:
        raise InputError("bays", f"Say which of the {len(widths)} bays are braced, as in [1].")
    members.setdefault("bays", [1])
    bays = read_bays(members, "bays", len(widths))
    if (span := members.get("designed_bay")) and not np.allclose(widths[bays], span, rtol=0.01):
        current().sheet.warn(
            "other-bay",
            f"The bracing was designed for a bay of {shown(span, Quantity.LENGTH)}, and stands in "
            "one of another width. Design it again.",
        )
    return _READERS[members["type"]](members, frame, bays)


def _cables(members: Inputs, frame: Inputs, bays: list[int]) -> Cables:
    rope = read_rope(members, members["diameter"])
    span, count = members["storeys_per_brace"], len(frame["heights"])
    if count % span:
        raise InputError(
            "storeys_per_brace",
            f"{count} storeys do not divide into Xs of {span}. Give a number that divides {count}.",
        )
    return Cables(bays, rope, members["prestress"], span, members["rupture"])


def _braces(members: Inputs, frame: Inputs, bays: list[int]) -> RestrainedBraces:
    advice = "Take them from the maker's tests. The cores yield at fy_max."
    least = min(LEAST_FY, members.get("fy_max", LEAST_FY))
    kind = read_brace_type(members, frame["e"], advice, least)
    if members["fracture_strain"] <= 2 * members["fy_max"] / frame["e"]:
        raise InputError("fracture_strain", "Give a strain well past the core's yield strain.")
    cores = by_storey(members | {"heights": frame["heights"]}, "core_areas")
    configuration = Configuration(members["configuration"])
    return RestrainedBraces(bays, configuration, cores, kind, members["fracture_strain"])


def _walls(members: Inputs, frame: Inputs, bays: list[int]) -> PlateWalls:
    fy = members["plate_fy"] * members["plate_ry"]
    if members["tearing_strain"] <= 1.1 * fy / frame["e"]:
        raise InputError("tearing_strain", "Give a strain past the plate's yield strain.")
    if members["fracture_strain"] <= members["tearing_strain"]:
        raise InputError("fracture_strain", "Give a strain past tearing_strain.")
    plates = by_storey(members | {"heights": frame["heights"]}, "plates")
    names = ("strip_count", "hardening", "tearing_strain", "fracture_strain")
    return PlateWalls(bays, plates, fy, **{name: members[name] for name in names})


_READERS: dict[str, Callable[[Inputs, Inputs, list[int]], Bracing]] = {
    "cable": _cables,
    "brb": _braces,
    "spsw": _walls,
}
