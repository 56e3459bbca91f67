"""Submitting a job, and the routes that follow it."""

import hashlib
import re
import uuid
from contextlib import suppress
from datetime import UTC, datetime
from functools import partial
from typing import Any, NoReturn

from flask import Response, abort, current_app, request, url_for

from api.blueprint import Blueprint, accepted_format, runtime, shape_asked
from api.calculation import Calculation
from api.job_schema import JobSchema
from api.operations import plain_operation, shaped_operation
from api.presentation import (
    PRESENTATION_FIELDS,
    Presentation,
    read_presentation,
)
from api.problems import BusyError, RefusalError
from api.responses import json_response, problem_response, reply_response, with_warnings
from api.submission import Submission
from compute.errors import InputError
from service.access import caller
from service.jobs.backend import Backend
from service.jobs.encoding import decode_reply, encode_request
from service.jobs.job import Job, LaterFormatError, Status, Task
from service.jobs.store import StoreUnavailableError
from service.jobs.work import count_tasks
from service.memory import LIGHT_BYTES, fill_from_disk

blp = Blueprint("jobs", "/v1/jobs", "Calculations sent with `Prefer: respond-async`")

_ID = re.compile(r"[0-9a-f]{32}")
_EXAMPLE_ID = "0" * 32
_SECONDS_TO_SEND_A_BYTE = 2e-8
_SECONDS_TO_SHAPE_A_BYTE = 6e-8
_MEMORY_A_BYTE = 4


def submit(calculation: Calculation, submission: Submission) -> Response:
    """A request that would be refused is refused now. A 202 means that the job is stored."""
    backend = _backend()
    plan = backend.workshop.prepare(calculation.route, submission).plan
    seconds, tasks = float(plan.seconds), count_tasks(plan)
    del plan  # and with it the records that were read
    stored_request = encode_request(submission)
    fingerprint = hashlib.sha256(calculation.route.encode())
    fingerprint.update(stored_request)
    given = submission.fields
    job = Job(
        id=_new_id(),
        owner=caller(),
        route=calculation.route,
        fingerprint=fingerprint.hexdigest(),
        shape={name: _brief(given[name]) for name in PRESENTATION_FIELDS if given.get(name)},
        seconds=seconds,
        keep_seconds=current_app.config["KEEP_JOBS_SECONDS"],
        tasks=[Task() for _ in range(tasks)],
        created=backend.store.now(),
    )
    stored = backend.store.add(job, stored_request, _check_room)
    if stored.fingerprint != job.fingerprint:
        raise InputError(
            "Idempotency-Key", "This key was sent with a different request. Give each its own."
        )
    if backend.queue:
        backend.queue.offer(stored.id)
    shown = _shown(stored)
    response = json_response(shown, 202)
    response.headers.update({"Location": shown["url"], "Preference-Applied": "respond-async"})
    return response


@blp.listing("/<id>", JobSchema, id=_EXAMPLE_ID)
def get_job(id: str) -> dict[str, Any]:
    """How a job is going."""
    return _shown(_own_job(id))


@blp.plain("DELETE", "/<id>", plain_operation(JobSchema), id=_EXAMPLE_ID)
def cancel_job(id: str) -> Response:
    """Cancel a job and stop its running tasks. One that has ended stays as it is."""
    _backend().store.update(_own_job(id).id, lambda job, now: job.end(now, Status.CANCELLED))
    return json_response(_shown(_own_job(id)))


@blp.plain("GET", "/<id>/result", shaped_operation({"type": "object"}), id=_EXAMPLE_ID)
def get_job_result(id: str) -> Response:
    """The reply that a direct request would have had, in any of its shapes; 409 until it exists."""
    job, backend = _own_job(id), _backend()
    if job.error:
        raise RefusalError(409, "id", f"The job failed. {job.error['detail']}")
    if job.status != Status.SUCCEEDED:
        cure = "Ask again when it has succeeded." if job.active else "Submit it again."
        wait = {"Retry-After": "1"} if job.active else None
        raise RefusalError(409, "id", f"The job is {job.status}, and has no result. {cure}", wait)
    if not (calculation := backend.workshop.calculations.get(job.route)):
        raise LaterFormatError
    shape = _shape(job, calculation)
    if job.refusal_if_unwarned and not shape.shows_warnings:
        return problem_response(job.refusal_if_unwarned)
    as_stored = shape.format == "json" and shape.field is None and not shape.for_a_cell
    size = backend.store.blob_bytes(job.id, str(job.last))
    rate = _SECONDS_TO_SEND_A_BYTE if as_stored else _SECONDS_TO_SHAPE_A_BYTE
    runtime().engine.admit(rate * size)
    if as_stored:
        return with_warnings(_stored_result(job, size), job.warning_codes)
    return reply_response(calculation, decode_reply(_result(job, size), calculation.reply), shape)


def _result(job: Job, size: int) -> bytes:
    runtime().engine.hold(size * _MEMORY_A_BYTE)
    return _backend().store.blob(job.id, str(job.last)) or _no_such_job()


def _stored_result(job: Job, size: int) -> Response:
    response = Response(content_type="application/json")
    if size >= LIGHT_BYTES:
        with suppress(OSError, StoreUnavailableError):  # it is the disk that may be full
            fill_from_disk(response, partial(_backend().store.copy_blob, job.id, str(job.last)))
    if not response.content_length:
        response.set_data(_result(job, size))
    return response


def _backend() -> Backend:
    backend: Backend = current_app.extensions["jobs"]
    return backend


def _new_id() -> str:
    """An idempotency key decides the id, so sending it again meets the job that it made."""
    if key := request.headers.get("Idempotency-Key", "").strip():
        return hashlib.sha256(f"{caller()}:{key}".encode()).hexdigest()[:32]
    return uuid.uuid4().hex


def _brief(value: object) -> str:
    return str(value)[:500].encode(errors="replace").decode()


def _check_room(of_all: int, of_caller: int) -> None:
    limits = runtime().limits
    share = min(limits.jobs_per_key, max(1, limits.jobs // 2))
    if caller() and of_caller >= share:
        message = f"This key has {of_caller} jobs waiting. Let one end, or cancel one."
        raise BusyError(message, seconds=10, status=429)
    if of_all >= limits.jobs:
        raise BusyError(f"The queue is full, with {of_all} jobs. Try again shortly.", seconds=10)


def _own_job(job_id: str) -> Job:
    job = _backend().store.get(job_id) if _ID.fullmatch(job_id) else None
    return job if job and job.owner == caller() else _no_such_job()


def _no_such_job() -> NoReturn:
    abort(404, "No job of yours has this id. It may have expired, or belong to another key.")


def _shape(job: Job, calculation: Calculation) -> Presentation:
    """What the query asks for, or else what the submission did."""
    asked = shape_asked()
    chooses = "format" in asked or "field" in asked
    kept = {name: value for name, value in job.shape.items() if name == "decimal" or not chooses}
    return read_presentation(kept | asked, accepted=accepted_format(), exports=calculation.exports)


def _shown(job: Job) -> dict[str, Any]:
    times = {name: getattr(job, name) for name in ("created", "started", "finished", "expires")}
    return {
        "id": job.id,
        "status": job.status,
        "progress": job.progress,
        "tasks": len(job.tasks),
        "route": job.route,
        "url": url_for("jobs.get_job", id=job.id),
        "result_url": url_for("jobs.get_job_result", id=job.id),
        **{name: time and _iso(time) for name, time in times.items()},
        "error": job.error,
    }


def _iso(time: float) -> str:
    return datetime.fromtimestamp(time, UTC).isoformat(timespec="milliseconds")


def _forbid_caching(response: Response) -> Response:
    response.cache_control.no_store = True
    return response


blp.after_request(_forbid_caching)
