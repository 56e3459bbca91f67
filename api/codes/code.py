"""What a code declares, and the schemas that all codes build theirs from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from marshmallow import ValidationError, post_load

from api.codes import analyses
from api.codes.analyses import Members
from api.context import current
from api.fields import Choice, Number, Numbers
from api.json_body import is_json_object, parse_json
from api.readers.usgs import is_usgs_reply
from api.schemas import FilePart, Inputs, ReplySchema, RequestSchema
from compute.arrays import FloatArray
from compute.codes.provisions import Provisions
from compute.codes.site import Site
from compute.codes.systems import Rated, System, with_factors
from compute.errors import InputError
from compute.quantities import Quantity
from compute.worksheet import Worksheet


class SiteClass(Choice):
    """A class of ground. Those in `needing_study` are refused with `reason`."""

    def __init__(
        self, *arguments: Any, needing_study: tuple[str, ...], reason: str, **options: Any
    ) -> None:
        super().__init__(*arguments, **options)
        self.needing_study = needing_study
        self.reason = reason

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> str:
        if isinstance(value, str) and value.strip().upper() in self.needing_study:
            raise ValidationError(f"{value.strip().upper()} has no code spectrum. {self.reason}")
        return super()._deserialize(value)


class CodeSite(RequestSchema):
    """The site fields of one code. They resolve into `inputs["site"]`, a `Site`."""

    # The fields that leave the elastic spectrum alone, each with its neutral value.
    design_only: ClassVar[Mapping[str, object]] = {}

    @post_load
    def load_site(self, inputs: Inputs, **_: Any) -> Inputs:
        inputs["site"] = self.resolve(inputs, current().sheet)
        return inputs

    def resolve(self, inputs: Inputs, sheet: Worksheet) -> Site:
        raise NotImplementedError


class SiteFile(RequestSchema):
    """For a site that can come as a file."""

    site = FilePart(
        "For ASCE 7, a saved reply of the USGS design-maps service.", is_usgs_reply, primary=False
    )

    def site_document(self) -> dict[str, Any] | None:
        uploads = self.site.uploads()
        if not uploads:
            return None
        if len(uploads) > 1 or not is_json_object(uploads[0].content):
            raise InputError("site", "Send one JSON reply of the USGS, with no text around it.")
        document: dict[str, Any] = parse_json(uploads[0].content, current().limits, "site")
        return document


class SpectrumInput(RequestSchema):
    periods = Numbers(
        "The periods, in any order. By default, a grid for plotting that holds every corner.",
        Quantity.TIME,
        minimum=0,
        maximum=100,
        limit="periods",
    )
    component = Choice(
        "The direction of shaking.", ["horizontal", "vertical"], load_default="horizontal"
    )


class FactorsInput(RequestSchema):
    r = Number("The response modification factor, in place of the system's.", minimum=1, maximum=20)
    cd = Number("The deflection amplification factor, likewise.", minimum=1, maximum=20)
    omega0 = Number("The overstrength factor, likewise.", minimum=1, maximum=20)


@dataclass(frozen=True)
class Route:
    function: Callable[[Inputs, Worksheet], Members]
    request: type[RequestSchema]
    reply: type[ReplySchema]
    provisions: Callable[[Inputs, Worksheet], Provisions] | None = None


@dataclass(frozen=True)
class Code:
    """`routes` are keyed by the last word of their path."""

    id: str
    title: str
    site: type[CodeSite]
    systems: Mapping[str, System]
    routes: Mapping[str, Route]
    example_site: Mapping[str, Any]


def building_routes(
    title: str,
    provisions: Callable[[Inputs, Worksheet], Provisions],
    more_members: Callable[[Inputs, Worksheet], Members] | None = None,
    **schemas: tuple[type[RequestSchema], type[ReplySchema]],
) -> dict[str, Route]:
    """A code's static, modal and drift routes, from the request and reply schemas of each."""

    def route(name: str) -> Route:
        analysis = getattr(analyses, name)

        def function(inputs: Inputs, sheet: Worksheet) -> Members:
            members: Members = analysis(provisions(inputs, sheet), inputs, sheet)
            return members | more_members(inputs, sheet) if more_members else members

        function.__doc__ = f"{title}: {analysis.__doc__[0].lower()}{analysis.__doc__[1:]}"
        return Route(function, *schemas[name], provisions)

    return {name: route(name) for name in schemas}


def rated_system(inputs: Inputs, systems: Mapping[str, Rated], other: Rated) -> Rated | None:
    """The system with its overrides, whose factors are written back for the echo."""
    factors = {name: inputs.get(name) for name in ("r", "cd", "omega0")}
    system = with_factors(systems.get(inputs.get("system", "")), other, **factors)
    if system:
        inputs.update({name: getattr(system, name) for name in factors})
    return system


def no_system(code: str, factor: str) -> InputError:
    return InputError(
        "system",
        f"The forces need a lateral system. Give system, from /v1/codes/{code}/systems, or its "
        f"factor {factor}.",
    )


def spectrum_periods(inputs: Inputs, longest: float) -> FloatArray:
    site: Site = inputs["site"]
    periods: FloatArray | None = inputs.get("periods")
    if periods is not None:
        return periods
    if inputs["component"] == "vertical":
        return site.vertical_plotting_periods(longest)
    return site.plotting_periods(longest)
