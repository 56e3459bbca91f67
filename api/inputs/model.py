"""The storeys of a request, from an IFC model."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
from marshmallow import post_load

from api.calculation import Plan
from api.context import current
from api.fields import ListOf, Number, Numbers, Text
from api.problems import InvalidFieldsError
from api.readers.ifc.container import is_model
from api.readers.ifc.process import ModelProcess
from api.schemas import FilePart, Inputs, RequestSchema
from compute.errors import InputError
from compute.quantities import Quantity

Members = dict[str, Any]

# `format` reaches a request schema only where an export implies it.
WRITE_MODEL = {"format": "ifc"}

# Warnings that the building may not be the one that the weights describe.
_GRAVE = ("no-roof", "separate-blocks")
# In N/m² and N/m³. Past these a value is in another unit: psf, kgf/m², pcf or kg/m³.
_LARGEST = {"floor_load": 50e3, "roof_load": 50e3, "unit_weights": 120e3}


class ModelInput(RequestSchema):
    """Resolves the file into `inputs["model"]`, a `ModelProcess` that has yet to run."""

    storeys = FilePart("An IFC model: IFC2x3, IFC4 or IFC4.3, as .ifc or .ifczip.", models=True)
    floor_load = Numbers(
        "For a model: the seismic load on each floor's area besides its elements, for all floors "
        "or for each. None if not given.",
        Quantity.AREA_LOAD,
        minimum=0,
        limit="storeys",
    )
    roof_load = Number(
        "For a model: that load on the top floor, in place of floor_load.",
        Quantity.AREA_LOAD,
        minimum=0,
    )
    floor_areas = Numbers(
        "For a model: the area of all floors or of each, in place of that of its slabs.",
        Quantity.FLOOR_AREA,
        above=0,
        limit="storeys",
    )
    building = Text("For a model of several buildings: the name or GlobalId of one.")
    base_level = Text(
        "For a model: the name or GlobalId of the level that is the seismic base. By default, the "
        "level at the building's ±0."
    )
    levels = ListOf(
        Text("For a model: the levels that are floors. By default, those that carry slabs."),
        limit="storeys",
    )
    materials = ListOf(
        Text("For a model: materials, by any part of their names, that get unit_weights."),
        limit="records",
    )
    unit_weights = Numbers(
        "For a model: the weight of a volume of each of materials. It wins over the model's.",
        Quantity.UNIT_WEIGHT,
        minimum=0,
        limit="records",
    )
    leave_out = ListOf(
        Text("For a model: elements not to count, by IFC class, name or GlobalId."),
        limit="records",
    )

    @post_load
    def load_model(self, inputs: Inputs, **_: Any) -> Inputs:
        if len(inputs.get("materials", ())) != len(inputs.get("unit_weights", ())):
            raise InputError(
                "unit_weights",
                "Give one of unit_weights for each of materials. Where a name holds a comma, give "
                "a part of it, or put semicolons between the names.",
            )
        for name in sorted(_LARGEST.keys() & inputs.keys()):
            self._check_size(name, inputs[name])
        uploads = self.storeys.uploads()
        if len(uploads) != 1 or not is_model(uploads[0].content):
            raise InputError(
                "storeys",
                "Send one IFC model, as the body or as a multipart part: an .ifc file, which "
                "starts with ISO-10303-21, or an .ifczip. ifcXML is not read.",
            )
        inputs["model"] = ModelProcess.of(uploads[0].content, current().limits)
        return inputs

    def _check_size(self, name: str, values: Any) -> None:
        field: Any = self.fields[name]
        unit, largest = current().unit(field.quantity), float(max(np.atleast_1d(values)))
        if largest > _LARGEST[name]:
            raise InputError(
                name,
                f"{largest / unit.size:g} {unit.label} is more than any building has. Give it in "
                f"{unit.label}.",
            )


def take_off(inputs: Inputs, finish: Callable[[Members], object]) -> Plan[str]:
    """The plan that weighs the model, and hands the members of a `TakeoffSchema` to `finish`."""
    process: ModelProcess = inputs["model"]
    loads = ("floor_load", "roof_load", "floor_areas")
    weights = inputs.get("unit_weights", ())
    options = {
        **{name: inputs.get(name) for name in ("building", "base_level", "levels")},
        "leave_out": inputs.get("leave_out", []),
        "unit_weights": dict(zip(inputs.get("materials", ()), weights, strict=True)),
        "loads": {name: np.asarray(inputs[name]).tolist() for name in loads if name in inputs},
        "most_storeys": process.limits.storeys,
    }

    def merge(results: list[str]) -> object:
        survey = json.loads(results[0])
        current().limits.check("storeys", len(survey["members"]["names"]), "storeys")
        for code, message in survey["warnings"]:
            current().sheet.warn(code, message)
            if code in _GRAVE and "levels" not in inputs:
                cure = "List the floors in levels to accept that, or ask for JSON."
                current().refuse_unless_warned(InputError("levels", f"{message} {cure}"))
        return finish(survey["members"])

    parts = [lambda: process.run("survey", **options).decode()]
    writing = process.seconds_to_open if inputs.get("writes_model") else 0.0
    return Plan(parts, merge, process.checked_cost(process.seconds + writing), "storeys")


_MODEL = ModelInput()
MODEL_FIELDS = frozenset(_MODEL.fields) - {"units"}


class StoreysOrModelInput(ModelInput):
    """The fields of `without_model`, whose storeys may come from a model.

    The rest of such a request depends on its storeys, so `with_storeys` loads it once they are
    known.
    """

    without_model: ClassVar[type[RequestSchema]]

    storeys = FilePart("A storey table, or an IFC model.", models=True)

    @classmethod
    def around(cls, request: type[RequestSchema]) -> type[RequestSchema]:
        return type(request.__name__, (cls, request), {"without_model": request})

    @cached_property
    def _plain(self) -> RequestSchema:
        return self.without_model()

    def read(self, given: Mapping[str, Any], *, also_known: Sequence[str] = ()) -> Inputs:
        writes_model = "format" in given
        if not any(is_model(upload.content) for upload in self.storeys.uploads()):
            if writes_model:
                raise no_model_to_write()
            if not MODEL_FIELDS.isdisjoint(given):
                given = _without_model_fields(given)
            return self._plain.read(given, also_known=also_known)
        rest = {name: value for name, value in given.items() if name not in MODEL_FIELDS}
        rest.pop("format", None)
        for name in ("heights", "weights", "storey_order"):
            if rest.pop(name, None) is not None:
                raise InputError(name, "The model gives the storeys. Leave this field out.")
        # Faults in the other fields are found before the model is read.
        self.refuse_unknown(rest, also_known)
        if faults := self._plain.validate({k: v for k, v in rest.items() if v is not None}):
            raise InvalidFieldsError([InputError(k, " ".join(v)) for k, v in faults.items()])
        own = {name: value for name, value in given.items() if name in _MODEL.fields}
        return _MODEL.read(own) | {
            "writes_model": writes_model,
            "read_rest": lambda lists: self._plain.read(rest | lists),
        }


def no_model_to_write() -> InputError:
    return InputError(
        "format",
        "format=ifc writes into the model that was sent. POST an IFC model with it. For a job, "
        "give it at submission: a job does not keep its files.",
    )


def with_storeys(inputs: Inputs, members: Members) -> Inputs:
    """The inputs of a `StoreysOrModelInput`, completed as if its storeys had been listed."""
    context = current()
    units = {"heights": context.unit(Quantity.LENGTH), "weights": context.unit(Quantity.FORCE)}
    lists = {name: [each / unit.size for each in members[name]] for name, unit in units.items()}
    others = {kind: files for kind, files in context.uploads.items() if kind != "storeys"}
    with replace(context, uploads=others).active():
        inputs.update(inputs["read_rest"](lists))
    return inputs


def _without_model_fields(given: Mapping[str, Any]) -> dict[str, Any]:
    for name, value in given.items():
        if name in MODEL_FIELDS and value is not None:
            raise InputError(name, "This is for an IFC model, and none was sent. Leave it out.")
    return {name: value for name, value in given.items() if name not in MODEL_FIELDS}
