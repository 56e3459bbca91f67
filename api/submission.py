"""The fields and files of a request, however it was sent.

A body is judged by its content, since `curl -d` and `curl --data-binary` label all of them a form.
"""

import errno
import os
import re
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl

from flask import Request

from api.context import Runtime, Upload
from api.json_body import is_json_object, is_saved_reply, parse_json
from api.limits import MEMORY_A_BYTE_READ, Limits
from api.problems import BusyError, TooLargeError, UnreadableError
from api.readers.ifc.container import HEAD_BYTES, is_model, may_be_model
from api.schemas import FilePart
from compute.errors import InputError

# In the query, this is the caller's credential and no field of the calculation.
KEY_FIELD = "api_key"

_FORM = re.compile(rb"[A-Za-z_]\w*=[^\r\n]*+\s*")
_JSON_ARRAY = re.compile(rb'\s*+\[\s*+([-\d"\[\]{]|$)')
_MOST_FORM_FIELDS = 1000
# Decoding makes an object of each escape, so those that part the values of a list are done first.
_ESCAPED_SEPARATORS = {b"%2C": b",", b"%2c": b",", b"%3B": b";", b"%3b": b";", b"%20": b" "}
_MOST_ESCAPES = 500_000
_CHUNK_BYTES = 1 << 20
_IN_MEMORY_BYTES = 4 << 20


@dataclass
class Submission:
    """`uploads` holds each file with the name of its part."""

    fields: dict[str, Any] = field(default_factory=dict)
    uploads: list[tuple[str, Upload]] = field(default_factory=list)
    body_bytes: int = 0

    def add_fields(self, pairs: Iterable[tuple[str, Any]]) -> None:
        for name, value in pairs:
            if name in self.fields:
                raise InputError(
                    name[:80], "This field is given twice. Give it once; a list is written 1,2,3."
                )
            self.fields[name] = value


def read_query(request: Request) -> Submission:
    submission = Submission()
    if request.query_string:
        pairs = request.args.items(multi=True)
        submission.add_fields(pair for pair in pairs if pair[0] != KEY_FIELD)
    return submission


def declared_bytes(request: Request) -> int:
    """The length of the body, or 0 where it comes in chunks."""
    length = request.environ.get("CONTENT_LENGTH", "")
    return int(length) if length.isdecimal() else 0


def read_submission(
    request: Request, kinds: Mapping[str, FilePart], runtime: Runtime
) -> Submission:
    submission, limits = read_query(request), runtime.limits
    if request.method != "POST":
        return submission
    declared = declared_bytes(request)
    in_parts = "multipart" in request.environ.get("CONTENT_TYPE", "").casefold()
    if 0 < declared <= min(_CHUNK_BYTES, limits.body_bytes) and not in_parts:
        # One read serves, without werkzeug's guards against a body of unknown length.
        body = request.environ["wsgi.input"].read(declared)
        _check_whole(len(body), declared)
        submission.body_bytes = declared
        _add_body(submission, body, kinds, limits)
        return submission
    takes_models = any(kind.models for kind in kinds.values())
    widest = "ifc_bytes" if takes_models and limits.ifc_bytes > limits.body_bytes else "body_bytes"
    limits.check(widest, declared, "body")
    # One byte over, because a chunked body is cut at this length without any error.
    request.max_content_length = getattr(limits, widest) + 1
    request.max_form_memory_size = limits.body_bytes + 1
    request.max_form_parts = limits.records + _MOST_FORM_FIELDS
    try:
        if request.mimetype == "multipart/form-data":
            _add_parts(submission, request, kinds, runtime)
            contents = [upload.content for _, upload in submission.uploads]
            submission.body_bytes = _checked_size(contents, widest, limits)
            return submission
        body = _read_body(request, widest, runtime)
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT):
            raise
        raise BusyError(
            "The service has no room for this body now. Try again shortly.", 10
        ) from None
    submission.body_bytes = _checked_size([body], widest, limits)
    _add_body(submission, body, kinds, limits)
    return submission


def _check_whole(received: int, declared: int) -> None:
    if received < declared:
        raise UnreadableError(
            "body", f"The body ended after {received:,} of its {declared:,} bytes. Send it again."
        )


def _read_body(request: Request, widest: str, runtime: Runtime) -> bytes:
    """A large one arrives on disk, so that a slow sender holds no memory that others wait for."""
    limits, declared = runtime.limits, declared_bytes(request)
    head = request.stream.read(HEAD_BYTES)
    limit = widest if may_be_model(head) else "body_bytes"
    limits.check(limit, declared, "body")
    most = getattr(limits, limit)
    with tempfile.SpooledTemporaryFile(_IN_MEMORY_BYTES) as body:
        body.write(head)
        while body.tell() <= most and (chunk := request.stream.read(_CHUNK_BYTES)):
            body.write(chunk)
        limits.check(limit, body.tell(), "body")
        _check_whole(body.tell(), declared)
        runtime.engine.hold(body.tell() * MEMORY_A_BYTE_READ)
        body.seek(0)
        return body.read()


def _checked_size(contents: list[bytes], widest: str, limits: Limits) -> int:
    size = sum(map(len, contents))
    if size > limits.body_bytes:
        limits.check(widest, size, "body")
        limits.check("body_bytes", sum(len(c) for c in contents if not is_model(c)), "body")
    return size


def _add_parts(
    submission: Submission, request: Request, kinds: Mapping[str, FilePart], runtime: Runtime
) -> None:
    if not request.form and not request.files:
        raise UnreadableError(
            "body", "The multipart body has no complete part. Check its boundary and send it whole."
        )
    for name, text in request.form.items(multi=True):
        if name == "file" or name in kinds:
            submission.uploads.append((name, Upload("", text.encode())))
        else:
            submission.add_fields([(name, text)])
    files = list(request.files.items(multi=True))
    runtime.engine.hold(sum(part.seek(0, os.SEEK_END) for _, part in files) * MEMORY_A_BYTE_READ)
    for name, part in files:
        part.seek(0)
        base_name = re.split(r"[\\/]", part.filename or "")[-1]
        submission.uploads.append((name, Upload(base_name, part.read())))


def _add_body(
    submission: Submission, body: bytes, kinds: Mapping[str, FilePart], limits: Limits
) -> None:
    if not body or body.isspace():
        return
    if is_json_object(body):
        if (fields := fields_in(body, kinds, limits, "body")) is not None:
            submission.add_fields(fields.items())
            return
    elif _FORM.fullmatch(body):
        submission.add_fields(_form_fields(body))
        return
    elif not kinds or _JSON_ARRAY.match(body):
        raise UnreadableError(
            "body", 'The body is not a JSON object. Send the fields as {"name": value, ...}.'
        )
    submission.uploads.append(("file", Upload("", body)))


def fields_in(
    json_object: bytes, kinds: Mapping[str, FilePart], limits: Limits, sent_as: str
) -> dict[str, Any] | None:
    """The fields of a request, or None where the object is a file of one of these kinds."""
    document: dict[str, Any] = parse_json(json_object, limits, sent_as)
    for kind in kinds.values():
        told = kind.name not in document and not document.keys().isdisjoint(kind.telling_members)
        if told or (kind.recognises and kind.recognises(json_object)):
            return None
    return None if is_saved_reply(document) else document


def _form_fields(body: bytes) -> list[tuple[str, str]]:
    body = body.strip()
    for escape, separator in _ESCAPED_SEPARATORS.items():
        body = body.replace(escape, separator)
    if body.count(b"%") > _MOST_ESCAPES:
        raise TooLargeError("body", "The form has too many % escapes. Send the fields as JSON.")
    try:
        return parse_qsl(body.decode(), keep_blank_values=True, max_num_fields=_MOST_FORM_FIELDS)
    except ValueError:
        raise UnreadableError(
            "body", "The form is not UTF-8, or has too many fields. Send the fields as JSON."
        ) from None
