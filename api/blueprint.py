"""The decorator that turns a function and two schemas into a route."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial, update_wrapper, wraps
from typing import Any, TypeVar

import flask_smorest
from flask import Request, Response, current_app, g, request
from marshmallow import Schema

from api.calculation import Calculation, Export
from api.context import Runtime
from api.operations import Document, get_operation, post_operation, shaped_operation
from api.presentation import check_only_presentation, format_accepted, read_presentation
from api.renderers.selection import Member
from api.renderers.view import View
from api.responses import reply_response, shaped_response, with_warnings
from api.schemas import Inputs, ReplySchema, RequestSchema
from api.submission import Submission, declared_bytes, read_query, read_submission
from compute.worksheet import Worksheet

Function = TypeVar("Function", bound=Callable[[Inputs, Worksheet], object])
Handler = TypeVar("Handler", bound=Callable[..., Response])
Lookup = TypeVar("Lookup", bound=Callable[..., Mapping[str, Any]])
SubmitJob = Callable[[Calculation, Submission], Response]

_BOTH_WAYS = {"GET": get_operation, "POST": post_operation}
_RESPOND_ASYNC = re.compile(r"(^|,)\s*respond-async\s*($|[,;])", re.IGNORECASE)
_SECONDS_TO_READ_A_BYTE = 2e-8


def runtime() -> Runtime:
    lent: Runtime = current_app.extensions["larzeh"]
    return lent


def accepted_format() -> str:
    return format_accepted(request.environ.get("HTTP_ACCEPT", ""))


def shape_asked() -> dict[str, Any]:
    """The query of a route that has no fields of its own."""
    asked = read_query(request).fields
    check_only_presentation(asked)
    return asked


def answer(calculation: Calculation) -> Response:
    """The view behind every calculation."""
    # A proxy finds its object anew at each use.
    sent = request._get_current_object()  # type: ignore[attr-defined]
    lent = runtime()
    # Before the body is read, so that a refused one takes no memory; a chunked one, after.
    declared = min(declared_bytes(sent), lent.limits.body_bytes)
    lent.engine.admit(declared * _SECONDS_TO_READ_A_BYTE)
    submission = read_submission(sent, calculation.request.file_parts, lent)
    if "errors" in submission.fields:
        g.errors = submission.fields["errors"]
    accepted = format_accepted(sent.environ.get("HTTP_ACCEPT", ""))
    shape = read_presentation(submission.fields, accepted=accepted, exports=calculation.exports)
    if submission.body_bytes > declared:
        lent.engine.admit((submission.body_bytes - declared) * _SECONDS_TO_READ_A_BYTE)
    if calculation.always_a_job or _prefers_a_job(sent):
        submit: SubmitJob = current_app.extensions["submit_job"]
        return submit(calculation, submission)
    prepared = calculation.prepare(submission, shape, lent)
    plan = prepared.plan
    if plan.memory:
        lent.engine.hold(plan.memory)
    results = lent.engine.run(plan.parts, plan.seconds) if plan.seconds or plan.parts else []
    return reply_response(calculation, prepared.reply(results), shape)


def _prefers_a_job(sent: Request) -> bool:
    """RFC 7240, 4.1."""
    preferences = sent.environ.get("HTTP_PREFER")
    return bool(preferences and _RESPOND_ASYNC.search(preferences)) and sent.method != "HEAD"


class Blueprint(flask_smorest.Blueprint):  # type: ignore[misc]
    def __init__(self, name: str, url_prefix: str, description: str) -> None:
        super().__init__(name, __name__, url_prefix=url_prefix, description=description)
        self.calculations: list[Calculation] = []

    def calculation(
        self,
        rule: str,
        request_schema: type[RequestSchema],
        reply_schema: type[ReplySchema],
        *,
        example: Mapping[str, Any],
        table: Sequence[str] = (),
        exports: Mapping[str, Export] | None = None,
        nested: bool = False,
        always_a_job: bool = False,
    ) -> Callable[[Function], Function]:
        """Serve `function(inputs, sheet)` by GET, POST and upload, in every format.

        The function returns what `reply_schema` dumps, or a `Plan` if the work is heavy. Its
        docstring, and `example`, go into the OpenAPI contract. A `nested` request has no GET.
        """

        def register(function: Function) -> Function:
            route = f"{self.url_prefix}{rule}"
            calculation = Calculation(
                route,
                function,
                request_schema(),
                reply_schema(),
                example,
                table,
                exports or {},
                always_a_job,
            )
            self.calculations.append(calculation)
            name = route.removeprefix("/v1").replace("/", "_")
            ways = {"POST": post_operation} if nested else _BOTH_WAYS
            for method, describe in ways.items():
                endpoint = method.lower() + name.replace("-", "_")
                documented = self.doc(operationId=endpoint, **describe(calculation))(function)
                # The view takes the documentation, and leaves out the wrapper that carries it.
                view = update_wrapper(partial(answer, calculation), documented)
                self.add_url_rule(rule, endpoint, view, methods=[method])
            return function

        return register

    def listing(
        self, rule: str, schema: type[Schema], table: Sequence[str] = (), **path_examples: str
    ) -> Callable[[Lookup], Lookup]:
        """Serve by GET, in every shape, what a function looks up. `schema` documents it."""
        declared = schema()

        def register(look_up: Lookup) -> Lookup:
            @self.plain("GET", rule, shaped_operation(schema), **path_examples)
            @wraps(look_up)
            def view(**path: str) -> Response:
                whole = Member("The reply", look_up(**path), declared)
                shape = read_presentation(shape_asked(), accepted=accepted_format())
                title = look_up.__doc__ or ""
                seen = View(
                    request.path, title, whole, table, "si", shape.field, shape.decimal_comma
                )
                return with_warnings(shaped_response(seen, shape), [])

            return look_up

        return register

    def plain(
        self, method: str, rule: str, operation: Document, **path_examples: str
    ) -> Callable[[Handler], Handler]:
        """Serve a view that is no calculation, with `operation` as its OpenAPI entry."""
        parameters = [
            {"name": name, "in": "path", "example": example}
            for name, example in path_examples.items()
        ]

        def register(view: Handler) -> Handler:
            name = view.__name__
            documented = self.doc(operationId=name, **operation)(view)
            self.add_url_rule(rule, name, documented, methods=[method], parameters=parameters)
            return view

        return register
