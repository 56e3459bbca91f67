"""The storeys of a request: two lists, a storey table, or a saved reply."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, ClassVar

from marshmallow import ValidationError, post_load

from api.context import Upload, current
from api.fields import Choice, Numbers
from api.json_body import is_json_object, is_saved_reply, parse_json
from api.readers.ifc.container import is_model
from api.readers.storeys import read_storeys
from api.readers.storeys.rows import BOTTOM_FIRST, TOP_FIRST, look_like_elevations
from api.schemas import FilePart, Inputs, RequestSchema
from api.units import SYSTEMS
from compute.arrays import FloatArray
from compute.errors import InputError
from compute.quantities import Quantity
from compute.storeys import Storeys

# In m. One level may stand for a whole building, but no storey of 3 m is 300 or 3,000.
_TALLEST_STOREY = 200.0
_USUAL_HEIGHTS = (1.0, 30.0)


class WeightsInput(RequestSchema):
    """Resolves a file into `inputs["weights"]` and, where they are given, `inputs["heights"]`."""

    # The further lists that this request takes from a file, each with one value a storey.
    storey_columns: ClassVar[tuple[str, ...]] = ()

    storeys = FilePart("A storey table, with heights or elevations and weights or masses.")
    heights = Numbers(
        "The height of each storey, lowest first.", Quantity.LENGTH, above=0, limit="storeys"
    )
    weights = Numbers(
        "The seismic weight at the top of each storey, lowest first.",
        Quantity.FORCE,
        above=0,
        limit="storeys",
    )
    storey_order = Choice(
        "The order of a storey table's rows, where its names or elevations do not show it.",
        [BOTTOM_FIRST, TOP_FIRST],
    )

    @post_load
    def load_storeys(self, inputs: Inputs, **_: Any) -> Inputs:
        from_file = self._read_files(inputs.get("storey_order"), inputs.get("direction"))
        if from_file:
            _leave_out_superseded(from_file, inputs)
        for name, values in from_file.items():
            if name in inputs:
                raise InputError(name, f"The storey table gives {name} too. Leave this field out.")
            current().limits.check("storeys", len(values), "storeys")
            inputs[name] = values
        _require(inputs, "weights")
        if "heights" in inputs:
            field = "storeys" if "heights" in from_file else "heights"
            _check_heights(inputs["heights"], len(inputs["weights"]), field)
        for name in self.storey_columns:
            if name in inputs and len(inputs[name]) != len(inputs["weights"]):
                raise InputError(
                    "storeys" if name in from_file else name,
                    f"There are {len(inputs[name])} {name} for {len(inputs['weights'])} storeys. "
                    "Give one for each storey, lowest first, and none for the base.",
                )
        return inputs

    def _read_files(self, order: str | None, direction: str | None) -> dict[str, FloatArray]:
        uploads = self.storeys.uploads()
        refuse_models(uploads)
        saved = len(uploads) == 1 and is_json_object(uploads[0].content)
        if uploads and not saved:
            return read_storeys(uploads, order, self.storey_columns, direction)
        if direction:
            raise InputError("direction", "This picks columns of a storey table. Leave it out.")
        if order:
            raise InputError(
                "storey_order",
                "This describes a storey table; lists always start at the lowest. Leave it out.",
            )
        return self._read_saved(uploads[0]) if saved else {}

    def _read_saved(self, upload: Upload) -> dict[str, FloatArray]:
        """The lists of a saved reply or request, in the units that it states."""
        document = parse_json(upload.content, current().limits, "storeys")
        saved = document["inputs"] if is_saved_reply(document) else document
        if isinstance(saved, dict) and "weights" in document:
            # The storeys of a model are a result, not an input.
            saved = saved if "weights" in saved else document | {"units": saved.get("units")}
        if not isinstance(saved, dict) or "weights" not in saved:
            raise InputError(
                "storeys",
                "This JSON has no weights. Send a storey table, or a reply that has them.",
            )
        units = str(saved.get("units", current().units)).casefold()
        if units not in SYSTEMS:
            raise InputError("storeys", f"Its units are none of {', '.join(SYSTEMS)}. Mend them.")
        lists: Inputs = {}
        with replace(current(), units=units).active():
            for name in sorted(saved.keys() & {"heights", "weights", *self.storey_columns}):
                try:
                    lists[name] = self.fields[name].deserialize(saved[name])
                except ValidationError as error:
                    raise InputError("storeys", f"In its {name}: {error}") from None
        return lists


class StoreysInput(WeightsInput):
    """Needs heights as well, and resolves into `inputs["storeys"]`, a `Storeys`."""

    @post_load
    def load_storeys(self, inputs: Inputs, **_: Any) -> Inputs:
        _require(super().load_storeys(inputs), "heights")
        inputs["storeys"] = Storeys(inputs["heights"], inputs["weights"])
        return inputs


def refuse_models(uploads: Sequence[Upload]) -> None:
    if any(is_model(upload.content) for upload in uploads):
        raise InputError(
            "storeys",
            "This route takes no IFC model. POST it to /v1/bim/storeys, and send that reply.",
        )


def _leave_out_superseded(from_file: dict[str, FloatArray], inputs: Inputs) -> None:
    """A file's drifts win over its displacements, and either as a field over the file's results."""
    if "drifts" in from_file:
        from_file.pop("displacements", None)
    for given, other in (("drifts", "displacements"), ("displacements", "drifts")):
        if given in inputs:
            from_file.pop(other, None)
            from_file.pop("shears", None)


def _require(inputs: Inputs, name: str) -> None:
    if name not in inputs:
        raise InputError(
            name,
            f"No {name} were given. List one for each storey, lowest first, or send a storey "
            f"table with a column headed {name.removesuffix('s')}.",
        )


def _check_heights(heights: FloatArray, count: int, field: str) -> None:
    if len(heights) != count:
        raise InputError(
            "weights",
            f"heights has {len(heights)} values and weights has {count}. Give one of each for "
            "every storey.",
        )
    listed = heights.tolist()  # a few numbers are compared sooner in a list
    lowest, tallest = min(listed), max(listed)
    if tallest > _TALLEST_STOREY:
        raise InputError(
            field,
            f"Storey {heights.argmax() + 1} would be {tallest:g} m tall. Give heights in "
            f"{current().unit(Quantity.LENGTH).label}, or state their unit in a table's header.",
        )
    if look_like_elevations(heights):
        current().sheet.warn(
            "heights-like-elevations",
            "The heights grow by a storey each, as elevations do. They were read as the height of "
            "each storey from floor to floor.",
        )
    elif lowest < _USUAL_HEIGHTS[0] or tallest > _USUAL_HEIGHTS[1]:
        current().sheet.warn(
            "unusual-height",
            f"The storeys are from {lowest:.4g} to {tallest:.4g} m tall. Check their unit.",
        )
