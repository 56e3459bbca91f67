"""The OpenAPI entries of a calculation, written from its declaration."""

from typing import Any

import numpy as np
from marshmallow import Schema, fields, missing

from api.calculation import Calculation
from api.fields import Described, Measured
from api.presentation import PRESENTATION_FIELDS
from api.renderers.formats import BARE, FORMATS
from api.responses import WARNINGS_HEADER
from api.units import SYSTEMS

Document = dict[str, Any]

JOB_HEADERS = {
    "Prefer": "`respond-async` runs the calculation as a job.",
    "Idempotency-Key": "Makes it safe to submit a job again: the same key gives the same job.",
}

_MEDIA_TYPES = [
    BARE.media_type,
    *(each.media_type for name, each in FORMATS.items() if name != "json"),
]
_RESULT = "The result. With `field` or `errors=text`, plain text."
_JOB_RESULT = (
    "This route always starts a job, whose `result_url` gives this result. The route itself "
    "answers 200 only to refuse in plain text, with `errors=text`."
)
_TEXT = {"schema": {"type": "string"}}
_BINARY = {"type": "string", "format": "binary"}


def field_schema(field: Described[Any]) -> Document:
    """The JSON Schema of a field, with its unit in each system."""
    schema = field.json_schema()
    if field.allow_none:
        schema["type"] = [schema["type"], "null"]
    description = field.metadata["description"]
    if isinstance(field, Measured):
        labels = {name: system[field.quantity].label for name, system in SYSTEMS.items()}
        if len(set(labels.values())) > 1:
            description += f" [{', '.join(f'{name}: {unit}' for name, unit in labels.items())}]"
        elif labels["si"]:
            description += f" [{labels['si']}]"
    schema["description"] = description
    if field.load_default is not missing and field.load_default is not None:
        default = field.load_default() if callable(field.load_default) else field.load_default
        schema["default"] = np.asarray(default).tolist()
    return schema


def query_parameter(name: str, field: fields.Field[Any]) -> Document:
    assert isinstance(field, Described)
    schema = field_schema(field)
    parameter = {"name": name, "in": "query", "description": schema.pop("description")}
    if schema["type"] == "array":
        parameter["explode"] = False
    return parameter | {"schema": schema}


def get_operation(calculation: Calculation) -> Document:
    parameters = []
    for name, field in calculation.request.fields.items():
        parameter = query_parameter(name, field)
        if field.required:
            parameter["required"] = True
        if name in calculation.example:
            parameter["example"] = calculation.example[name]
        parameters.append(parameter)
    return {
        "parameters": [*parameters, *_shared_parameters(calculation)],
        "responses": _responses(calculation),
    }


def post_operation(calculation: Calculation) -> Document:
    request = type(calculation.request)
    content: Document = {"application/json": {"schema": request, "example": calculation.example}}
    body = {"content": content}
    if kinds := calculation.request.file_parts:
        parts = {"file": " Or: ".join(kind.description for kind in kinds.values())}
        if len(kinds) > 1:
            parts |= {name: kind.description for name, kind in kinds.items()}
        properties = {
            name: {"type": "array", "items": _BINARY, "description": description}
            for name, description in parts.items()
        }
        content["multipart/form-data"] = {
            "schema": {"allOf": [{"type": "object", "properties": properties}, request]}
        }
        content["application/octet-stream"] = {
            "schema": _BINARY | {"description": "The file. The fields go in the query, as for GET."}
        }
    return {
        "parameters": _shared_parameters(calculation),
        "requestBody": body,
        "responses": _responses(calculation),
    }


def plain_operation(schema: type[Schema] | Document, *other_media_types: str) -> Document:
    """The entry of a route that takes no fields."""
    content = {"application/json": {"schema": schema}, **dict.fromkeys(other_media_types, _TEXT)}
    found = {"description": "OK", "content": content}
    return {"responses": {"200": found, "4XX": "Problem", "503": "Busy"}}


def shaped_operation(schema: type[Schema] | Document) -> Document:
    """The entry of a route whose only fields choose the shape of its reply."""
    operation = plain_operation(schema, *_MEDIA_TYPES)
    return {"parameters": list(PRESENTATION_FIELDS), **operation}


def _shared_parameters(calculation: Calculation) -> list[Document | str]:
    formats = {"type": "string", "enum": [*FORMATS, *calculation.exports]}
    shared = [name for name in PRESENTATION_FIELDS if name != "format"]
    return [{"name": "format", "in": "query", "schema": formats}, *shared, *JOB_HEADERS]


def _responses(calculation: Calculation) -> Document:
    media_types = list(_MEDIA_TYPES)
    for export in calculation.exports.values():
        media_types += [export.media_type, *export.other_media_types]
    result = {
        "description": _JOB_RESULT if calculation.always_a_job else _RESULT,
        "headers": {WARNINGS_HEADER: WARNINGS_HEADER},
        "content": {
            "application/json": {"schema": type(calculation.reply)},
            **dict.fromkeys(media_types, _TEXT),
        },
    }
    return {"200": result, "202": "Accepted", "4XX": "Problem", "503": "Busy"}
