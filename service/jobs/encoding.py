"""Requests, results and replies as JSON. Nothing is pickled, so reading runs no stored code."""

import base64
import io
import json
import math
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass
from enum import Enum
from typing import Any

import numpy as np
import orjson
from marshmallow import Schema

from api.calculation import Reply
from api.context import Upload
from api.fields import Group, Numbers
from api.submission import Submission

_PIECE_BYTES = 3 << 18  # a multiple of 3, so that base64 pads only the last
_PIECE_ITEMS = 1 << 14
# A member that is a long list of numbers. Within a string, its quote would follow a backslash.
_LONG_LIST = re.compile(rb'(?<=\w":)\[[-+0-9.e,nul]{2000,}+\]')
_SET_ASIDE = "\0"


def encode_request(submission: Submission) -> bytes:
    """Equal requests give equal bytes, whatever the order of their fields.

    Files and lists are written in pieces, as `json.dumps` would hold four copies of each.
    """
    stored = io.BytesIO()
    stored.write(b'{"fields": {')
    for place, (name, value) in enumerate(sorted(submission.fields.items())):
        stored.write(b"%s%s: " % (b", " if place else b"", _json(name)))
        stored.writelines(_json_in_pieces(value))
    stored.write(b'}, "uploads": [')
    for place, (part, upload) in enumerate(submission.uploads):
        stored.write(b', {"content": "' if place else b'{"content": "')
        for start in range(0, len(upload.content), _PIECE_BYTES):
            stored.write(base64.b64encode(upload.content[start : start + _PIECE_BYTES]))
        stored.write(b'", "name": %s, "part": %s}' % (_json(upload.name), _json(part)))
    stored.write(b"]}")
    return stored.getvalue()


def _json(value: object) -> bytes:
    return json.dumps(value, sort_keys=True).encode()


def _json_in_pieces(value: object) -> Iterator[bytes]:
    if not isinstance(value, list):
        yield _json(value)
        return
    yield b"["
    for start in range(0, len(value), _PIECE_ITEMS):
        yield (b", " if start else b"") + _json(value[start : start + _PIECE_ITEMS])[1:-1]
    yield b"]"


def decode_request(stored: bytes) -> Submission:
    document = json.loads(stored)
    uploads = [
        (each["part"], Upload(each["name"], base64.b64decode(each["content"])))
        for each in document["uploads"]
    ]
    return Submission(document["fields"], uploads)


def decode_reply(stored: bytes, schema: Schema) -> Reply:
    """A reply as it was before it was written, with arrays for its lists of numbers."""
    lists: list[memoryview] = []

    def set_aside(match: re.Match[bytes]) -> bytes:
        lists.append(memoryview(stored)[match.start() : match.end()])
        return orjson.dumps({_SET_ASIDE: len(lists) - 1})

    # Parsed all at once, the numbers would take five times the size of their text.
    reply: Reply = _restored(orjson.loads(_LONG_LIST.sub(set_aside, stored)), schema, lists)
    return reply


def _restored(value: Any, declared: object, lists: Sequence[memoryview]) -> Any:
    if isinstance(value, dict) and _SET_ASIDE in value:
        value = orjson.loads(lists[value[_SET_ASIDE]])
    if isinstance(declared, Numbers) and value is not None:
        return np.array(value, dtype=np.float64)
    if isinstance(value, list):
        return [_restored(item, declared, lists) for item in value]
    if isinstance(value, dict):
        schema = declared.schema if isinstance(declared, Group) else declared
        known = schema.fields if isinstance(schema, Schema) else {}
        return {name: _restored(each, known.get(name), lists) for name, each in value.items()}
    return value


def to_plain(value: Any) -> Any:
    """Lists, numbers and text stand for themselves. An object says what it stands for."""
    match value:
        case Enum():
            return {"enum": _name(type(value)), "value": value.value}
        case np.ndarray() | np.generic():
            array = np.asarray(value)
            kind = "array" if isinstance(value, np.ndarray) else "scalar"
            return {kind: _text(array.tobytes()), "dtype": array.dtype.str, "shape": array.shape}
        case float() if not math.isfinite(value):
            return {"float": repr(value)}
        case None | int() | float() | str():
            return value
        case list():
            return [to_plain(item) for item in value]
        case dict():
            return {"dict": [to_plain(list(pair)) for pair in value.items()]}
        case tuple() if type(value) is tuple:
            return {"tuple": to_plain(list(value))}
        case _ if is_dataclass(value):
            members = {each.name: to_plain(getattr(value, each.name)) for each in fields(value)}
            return {"dataclass": _name(type(value)), "members": members}
    raise TypeError(f"A part of a plan cannot return a {type(value).__name__}.")


def from_plain(plain: Any) -> Any:
    match plain:
        case list():
            return [from_plain(item) for item in plain]
        case {"enum": name, "value": value}:
            return _class_named(name)(value)
        case {"array": content, "dtype": dtype, "shape": shape}:
            return np.frombuffer(base64.b64decode(content), dtype).reshape(shape).copy()
        case {"scalar": content, "dtype": dtype}:
            return np.frombuffer(base64.b64decode(content), dtype)[0]
        case {"float": text}:
            return float(text)
        case {"dict": pairs}:
            return dict(from_plain(pairs))
        case {"tuple": items}:
            return tuple(from_plain(items))
        case {"dataclass": name, "members": members}:
            return _class_named(name)(**{key: from_plain(each) for key, each in members.items()})
    return plain


def _text(content: bytes) -> str:
    return base64.b64encode(content).decode()


def _name(kind: type) -> str:
    return f"{kind.__module__}:{kind.__name__}"


def _class_named(name: str) -> Any:
    module, _, member = name.partition(":")
    kind = getattr(sys.modules.get(module), member, None) if module.startswith("compute.") else None
    if not (isinstance(kind, type) and (is_dataclass(kind) or issubclass(kind, Enum))):
        raise TypeError(f"{name} is no dataclass or enumeration of compute.")
    return kind
