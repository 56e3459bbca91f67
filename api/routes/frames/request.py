"""What the requests of the frame routes share: the frame, as a field or a file, and its motion."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from api.context import current
from api.fields import Number
from api.inputs.motion import MotionInput
from api.json_body import is_json_object, is_saved_reply, parse_json
from api.nested import InUnits, Object, in_its_units
from api.problems import RefusalError, UnreadableError
from api.routes.frames.frame import FrameSchema
from api.schemas import FilePart, Inputs, RequestSchema
from compute.errors import InputError
from compute.frames.frame import COLLAPSE_DRIFT, Frame
from compute.frames.history import Dynamics
from compute.frames.process import is_installed
from compute.quantities import Quantity


class FrameInput(RequestSchema):
    """Pass the inputs to `read_frame`."""

    frame = FilePart(
        "The frame as JSON, or a saved reply that has it.",
        primary=False,
        telling_members=frozenset({"heights", "bays"}),
    )
    bracing = FilePart("A saved reply of /v1/design/cable, brbf or spsw.", primary=False)

    class Meta:
        # The name is both a field and a kind of file.
        include = {"frame": Object("A planar frame.", FrameSchema, required=True)}  # noqa: RUF012

    def read(self, given: Mapping[str, Any], *, also_known: Sequence[str] = ()) -> Inputs:
        if not is_installed():
            raise RefusalError(
                501,
                "service",
                "The frame routes need OpenSeesPy, and this server has none. Install the package "
                "openseespy beside Larzeh, on a platform that it supports, and start it again.",
            )
        if (document := _document(self.frame)) is not None:
            if "frame" in given:
                raise InputError("frame", "It is given both as a field and as a file. Send one.")
            given = {**given, "frame": _frame_in(document)}
        if (design := _document(self.bracing)) is not None and "frame" in given:
            given = {**given, "frame": _with_design(given["frame"], design)}
        return super().read(given, also_known=also_known)


def read_frame(inputs: Inputs) -> Frame:
    frame: Frame = inputs["frame"]["described"]
    return frame


def collapse_drift_field() -> Number:
    return Number(
        "The storey drift ratio at which an analysis ends in collapse.",
        minimum=0.005,
        maximum=0.2,
        fraction=True,
        load_default=COLLAPSE_DRIFT,
    )


class ShakingInput(FrameInput, MotionInput):
    """Pass the inputs to `read_dynamics`."""

    damping = Number(
        "Rayleigh damping at the first and third modes.",
        minimum=0,
        maximum=0.3,
        fraction=True,
        load_default=Dynamics.damping,
    )
    collapse_drift = collapse_drift_field()
    time_step = Number(
        "The longest step of the analysis; from the periods if absent.",
        Quantity.TIME,
        minimum=1e-4,
        maximum=0.05,
    )


def read_dynamics(inputs: Inputs) -> Dynamics:
    return Dynamics(inputs["damping"], inputs["collapse_drift"], inputs.get("time_step"))


def _document(part: FilePart) -> dict[str, Any] | None:
    if not (uploads := part.uploads()):
        return None
    if len(uploads) > 1:
        raise InputError(part.name, "There are several files. Send one, and name the other parts.")
    if not is_json_object(uploads[0].content):
        raise UnreadableError(part.name, 'This is not a JSON object. Send {"name": value, ...}.')
    document: dict[str, Any] = parse_json(uploads[0].content, current().limits, part.name)
    return document


def _frame_in(document: dict[str, Any]) -> InUnits:
    if is_saved_reply(document):
        stated = document["inputs"]
        if not isinstance(stated, dict) or not isinstance(stated.get("frame"), dict):
            raise InputError("frame", "This reply does not spell out a frame. Send the frame.")
        return in_its_units(stated["frame"], document, "frame")
    members = {name: value for name, value in document.items() if name != "units"}
    if "frame" in members and len(members) > 1:
        other = next(name for name in members if name != "frame")
        raise InputError("frame", f"The file holds {other[:40]} too. Send that as a field.")
    return in_its_units(members.get("frame", members), document, "frame")


def _with_design(frame: Any, design: dict[str, Any]) -> Any:
    if isinstance(frame, InUnits):
        return replace(frame, value=_with_design(frame.value, design))
    if not isinstance(frame, dict) or not isinstance(bracing := frame.get("bracing", {}), dict):
        raise InputError("frame", "Beside a bracing file, it and its bracing must be objects.")
    if "design" in bracing:
        raise InputError("bracing", "The frame has a design of its own. Send one.")
    return frame | {"bracing": bracing | {"design": design}}
