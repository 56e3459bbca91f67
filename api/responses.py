"""A reply or a refusal as an HTTP response, in the shape that the caller chose."""

import re
from collections.abc import Mapping, Sequence
from typing import Any
from wsgiref.types import WSGIEnvironment

from flask import Response, current_app, g, request

from api.calculation import Calculation, Download, Export, Reply
from api.context import Runtime
from api.presentation import AS_IT_IS, Presentation
from api.problems import RefusalError, problem
from api.renderers.formats import BARE, FORMATS, Format
from api.renderers.json_text import json_bytes
from api.renderers.selection import Member
from api.renderers.view import View
from compute.errors import InputError

WARNINGS_HEADER = "Larzeh-Warnings"
PROBLEM_TYPE = "application/problem+json"

_CHARACTERS_IN_A_CELL = 32_767
_SUFFIXES = {
    "text/plain": "txt",
    "text/csv": "csv",
    "text/tab-separated-values": "tsv",
    "application/xml": "xml",
    "application/zip": "zip",
}


class _Finished(Response):
    """A 200 with its bytes in hand, in which werkzeug would find nothing to correct."""

    def get_wsgi_response(self, environ: WSGIEnvironment) -> tuple[Any, str, list[tuple[str, str]]]:
        body = () if environ["REQUEST_METHOD"] == "HEAD" else self.response
        return body, self.status, self.headers.to_wsgi_list()


def json_response(body: Any, status: int = 200, media_type: str = "application/json") -> Response:
    return Response(json_bytes(body), status, content_type=media_type)


def reply_response(calculation: Calculation, reply: Reply, shape: Presentation) -> Response:
    if shape is AS_IT_IS:
        response: Response = _Finished(json_bytes(reply), content_type="application/json")
    elif export := calculation.exports.get(shape.format):
        response = _exported(calculation.route, export, reply, shape)
    else:
        whole = Member("The reply", reply, calculation.reply)
        view = View(
            calculation.route,
            calculation.title,
            whole,
            calculation.table,
            reply["units"]["system"],
            shape.field,
            shape.decimal_comma,
            request=calculation.request,
        )
        response = shaped_response(view, shape)
    return with_warnings(response, warning_codes(reply))


def shaped_response(view: View, shape: Presentation) -> Response:
    chosen = FORMATS.get(shape.format, BARE)
    lent: Runtime = current_app.extensions["larzeh"]
    lent.engine.admit(chosen.seconds + _seconds_to_write(view, chosen, lent.limits.cpu_seconds))
    response = _response(chosen.write(view), chosen.media_type, shape)
    if shape.format not in ("json", "text"):
        name = _file_name(view.route, shape.format)
        response.headers.set("Content-Disposition", "inline", filename=name)
    return response


def _seconds_to_write(view: View, chosen: Format, limit: float) -> float:
    """For a slow format. No plan has counted this for a job's result or a `field`."""
    seconds = chosen.count(view) * chosen.writing.seconds_a_value if chosen.count else 0.0
    if seconds > limit:
        raise InputError(
            "format",
            f"Writing this format would take about {seconds:.3g} s of CPU, and the limit is "
            f"{limit:g} s. Ask for csv or json, or for a part of the reply with field.",
        )
    return seconds


def _exported(route: str, export: Export, reply: Reply, shape: Presentation) -> Response:
    write = (shape.decimal_comma and export.write_with_commas) or export.write
    written = write(reply)
    file = written if isinstance(written, Download) else Download(written, export.media_type)
    suffix = _SUFFIXES.get(file.media_type, shape.format)
    name = file.name or _file_name(f"{route}/{shape.format}".removesuffix(suffix), suffix)
    response = _response(file.content, file.media_type, shape)
    response.headers.set("Content-Disposition", "attachment", filename=name)
    return response


def _file_name(route: str, suffix: str) -> str:
    return f"{'-'.join(re.findall('[A-Za-z0-9]+', route.removeprefix('/v1')))}.{suffix}"


def _response(content: str | bytes, media_type: str, shape: Presentation) -> Response:
    if shape.for_a_cell and len(content) > _CHARACTERS_IN_A_CELL:
        raise InputError(
            "field",
            f"The reply has {len(content):,} characters, and a cell of Excel holds "
            f"{_CHARACTERS_IN_A_CELL:,}. Pick a smaller part with field, or use Power Query.",
        )
    return _Finished(content, mimetype=media_type)


def warning_codes(reply: Reply) -> list[str]:
    return list(dict.fromkeys(warning["code"] for warning in reply["warnings"]))


def with_warnings(response: Response, codes: Sequence[str]) -> Response:
    if codes:
        response.headers[WARNINGS_HEADER] = ", ".join(codes)
    response.headers.add("Vary", "Accept")
    return response


def problem_response(details: Mapping[str, Any]) -> Response:
    """A spreadsheet cell shows nothing of a reply that is not a 200, so it may ask for text."""
    asked = g.get("errors") or request.args.get("errors", "")
    if str(asked).casefold() in ("text", "cell") and details["status"] != 500:
        return Response(f"Error: {details['detail']}", mimetype="text/plain")
    return json_response(details, details["status"], PROBLEM_TYPE)


def refusal_response(error: InputError) -> Response:
    response = problem_response(problem(error))
    if isinstance(error, RefusalError):
        response.headers.update(error.headers)
    return response
