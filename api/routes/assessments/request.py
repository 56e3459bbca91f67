"""The request of an assessment: the fields of all its stages, side by side."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import Any

from marshmallow import missing

from api.context import current
from api.fields import Described, Measured, Number, Text
from api.inputs.curve import CurveInput
from api.inputs.motion import MotionInput
from api.inputs.site import SiteInput
from api.inputs.storeys import StoreysInput, refuse_models
from api.readers.curves.frame_reply import building_fields
from api.routes.assessments.stages import FRAGILITY, LOADS, MARGIN, R_FACTOR, RISK, TARGET
from api.routes.fragility.risk import RiskRequest
from api.schemas import Inputs, RequestSchema
from compute.fragility.p695 import SHORTEST_PERIOD
from compute.quantities import Quantity
from compute.worksheet import Worksheet

# Where the stages describe a field in different ways, or an assessment fills it in.
_DESCRIPTIONS = {
    "code": "The code of the loads and of the spectrum.",
    "system": "The lateral system, from /v1/codes/{code}/systems.",
    "period": "The first period from modal analysis. If absent, the loads take the code's formula, "
    "and the other stages the period that the curve and the weights give.",
    "mode_shape": "The first mode, at any scale, lowest floor first.",
    "design_shear": "The design base shear for R; that of the loads if absent.",
    "tc": "Where the plateau ends, for the Rμ relations; the site's if absent. For ec8-2004, also "
    "TC from a national annex.",
    "td": "Where constant displacement begins, for `riddell-newmark`. For ec8-2004, also TD from a "
    "national annex.",
    "target_method": "The standard for the target displacement.",
    "record_set": "The suite of the collapse margin; `far-field` if absent.",
}
# The other defaults are the stages' own, and show in their inputs.
_WITH_DEFAULTS = ("target_method", "fragility_method")
_BUILDING = ("heights", "weights", "mode_shape", "period")


def _fields_of_all_stages() -> dict[str, Any]:
    by_name: dict[str, list[Any]] = defaultdict(list, code=[], system=[])
    for call in (TARGET, *LOADS.values(), FRAGILITY, R_FACTOR, MARGIN, RISK):
        for name, own in call.names.items():
            by_name[name].append(call.calculation.request.fields[own])
    del by_name["units"]
    return {name: _loosest(name, declared) for name, declared in by_name.items()}


def _loosest(name: str, declared: Sequence[Described[Any]]) -> Described[Any]:
    """A field that is optional, and passes what any stage would. Each stage then checks it."""
    first = declared[0]
    description = _DESCRIPTIONS.get(name, first.metadata["description"])
    field = copy(first)
    if len({tuple(getattr(each, "choices", ())) for each in declared}) > 1:
        field = Text(description)
    elif isinstance(field, Measured) and len({getattr(e, "bounds", 0) for e in declared}) > 1:
        field.bounds = Number("").bounds
    field.metadata, field.required = {"description": description}, False
    if name not in _WITH_DEFAULTS:
        field.load_default = missing
    return field


_AllStages: Any = RequestSchema.from_dict(_fields_of_all_stages())


class AssessmentRequest(_AllStages):  # type: ignore[misc]
    """Resolves into `inputs["given"]`: the fields as they were sent, for the stages to read."""

    curve = CurveInput.curve
    storeys = StoreysInput.storeys
    site = SiteInput.site
    motion = MotionInput.motion
    hazard = RiskRequest.hazard

    code_period = Number(
        "The period of the collapse margin; Cu·Ta from the loads if absent.",
        Quantity.TIME,
        minimum=SHORTEST_PERIOD,
        maximum=20,
    )

    def read(self, given: Mapping[str, Any], *, also_known: Sequence[str] = ()) -> Inputs:
        refuse_models(self.storeys.uploads())
        given = {**self._building_of_the_curve(given), **given}
        inputs: Inputs = super().read(given, also_known=also_known)
        return inputs | {"given": given}

    def _building_of_the_curve(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """What a frame's pushover says of its building, where the request gives no storeys."""
        if not (uploads := self.curve.uploads()):
            return {}
        # The stages read the curve too, and they give its warnings.
        with replace(current(), sheet=Worksheet()).active():
            found = building_fields(uploads[0], given, _BUILDING)
        return found if "heights" in found else {}
