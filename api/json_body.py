"""JSON as clients send it, whether as the fields of a request or as a saved reply."""

import codecs
import json
from contextlib import suppress
from typing import Any

import orjson

from api.json_sizes import check_sizes
from api.limits import Limits
from api.problems import UnreadableError
from compute.errors import InputError

_MOST_MARKS, _MOST_ITEMS = 20_000, 1000
_SMALL_BYTES = 2_000_000
_PADDING = codecs.BOM_UTF8 + codecs.BOM_UTF16 + b"\x00 \t\r\n"


def is_json_object(content: bytes) -> bool:
    return content[:4096].lstrip(_PADDING).startswith(b"{")


def is_saved_reply(document: dict[str, Any]) -> bool:
    """Whether a JSON object is a reply of this service, as against the fields of a request."""
    return "version" in document and "inputs" in document


def parse_json(content: bytes, limits: Limits, field: str) -> Any:
    """Parse JSON in any Unicode encoding.

    orjson reads a sound object several times faster. Anything else goes to the standard
    parser, which lets NaN through to the field that can name it, and can report a repeated key.
    """
    brackets, colons = content.count(b"[") + content.count(b"{"), content.count(b":")
    marks, large = brackets + colons, len(content) > _SMALL_BYTES
    if large:
        check_sizes(_as_utf8(content, field), limits, field)
    if marks <= _MOST_MARKS:
        with suppress(orjson.JSONDecodeError):
            document = orjson.loads(content)
            flat = isinstance(document, dict) and colons == len(document)
            if flat and brackets <= limits.json_depth:
                return document
            # A repeated key, or a member nested too deep, leaves some mark unaccounted for.
            if _marks(document, limits.json_depth) == marks:
                return document
    content = _as_utf8(content, field)
    if not large and brackets > limits.json_depth:
        check_sizes(content, limits, field)
    try:
        return json.loads(content.decode(), object_pairs_hook=_without_repeats)
    except InputError:
        raise
    except ValueError as error:
        raise UnreadableError(field, f"This is not valid JSON. {error}. Mend it there.") from None


def _marks(value: Any, depth: int) -> int:
    """The opening brackets and colons of a value as written, down to `depth`."""
    if isinstance(value, str):
        return sum(map(value.count, "[{:"))
    if not depth or not isinstance(value, dict | list):
        return 0
    if isinstance(value, dict):
        return 1 + sum(1 + _marks(key, 0) + _marks(each, depth - 1) for key, each in value.items())
    # The long lists are of numbers, and need not be looked into.
    items = (
        value if 0 < len(value) <= _MOST_ITEMS and isinstance(value[0], str | dict | list) else ()
    )
    return 1 + sum(_marks(item, depth - 1) for item in items)


def _as_utf8(content: bytes, field: str) -> bytes:
    if content.isascii() and b"\0" not in content[:4]:
        return content
    try:
        return content.decode(json.detect_encoding(content)).encode()
    except UnicodeError:
        raise UnreadableError(field, "The JSON is not valid Unicode. Save it as UTF-8.") from None


def _without_repeats(members: list[tuple[str, Any]]) -> dict[str, Any]:
    document: dict[str, Any] = {}
    for name, value in members:
        if name in document:
            raise InputError(name[:80], "This field is given twice. Give it once.")
        document[name] = value
    return document
