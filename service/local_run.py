"""One calculation in this process, from files on disk to the bytes that the service would send."""

import math
import sys
from collections.abc import Sequence
from dataclasses import replace
from multiprocessing.pool import ThreadPool
from pathlib import Path
from typing import Any

import click
from flask import Flask

from api.calculation import Calculation, Plan, Reply
from api.context import Runtime, Upload
from api.fields import did_you_mean
from api.json_body import is_json_object, parse_json
from api.limits import Limits
from api.presentation import Presentation, read_presentation
from api.problems import UnreadableError
from api.responses import reply_response
from api.submission import Submission, fields_in
from compute.errors import InputError
from compute.records.p695 import Catalog
from service.settings import Settings

STDIN = Path("-")

_SECONDS_WORTH_A_BAR = 1.0


def gather(
    calculation: Calculation,
    files: Sequence[tuple[str, Path]],
    options: Sequence[tuple[str, str]],
    limits: Limits,
) -> Submission:
    """`files` have the names of their parts. Options win over the fields of a JSON file."""
    submission, typed = Submission(), Submission()
    kinds = calculation.request.file_parts
    for part, path in files:
        content = sys.stdin.buffer.read() if path == STDIN else path.read_bytes()
        name = "" if path == STDIN else click.format_filename(path.name)
        may_be_fields = part == "file" and is_json_object(content)
        fields = fields_in(content, kinds, limits, part) if may_be_fields else None
        if fields is not None:
            submission.add_fields(fields.items())
        elif kinds:
            submission.uploads.append((part, Upload(name, content)))
        else:
            raise UnreadableError(
                "file", 'This route takes no file but one of fields, as {"name": value, ...}.'
            )
    typed.add_fields((name, _option_value(name, text, limits)) for name, text in options)
    submission.fields |= typed.fields
    return submission


def _option_value(name: str, text: str, limits: Limits) -> Any:
    nested = "".join(text.split()).startswith(("{", "[{", "[[", '["'))
    return parse_json(text.encode(errors="replace"), limits, name) if nested else text


def run_here(
    calculation: Calculation, submission: Submission, settings: Settings, threads: int
) -> tuple[bytes, list[Reply]]:
    """The reply and its warnings. Nobody else waits for this process, so no cost is too high."""
    limits = replace(settings.limits, cpu_seconds=math.inf, job_cpu_seconds=math.inf)
    runtime = Runtime(limits, Catalog(settings.data_dir))
    shape = read_presentation(submission.fields, exports=calculation.exports)
    _check_field(shape.field, calculation)
    app = Flask("larzeh", static_folder=None)
    app.extensions["larzeh"] = runtime
    with app.app_context():
        # The warnings are shown beside every shape, as they are in a whole reply.
        whole = Presentation(decimal_comma=shape.decimal_comma)
        prepared = calculation.prepare(submission, whole, runtime)
        reply = prepared.reply(_run_parts(prepared.plan, threads))
        return reply_response(calculation, reply, shape).get_data(), reply["warnings"]


def _check_field(path: str | None, calculation: Calculation) -> None:
    """A misspelt name is better found before the work than after it."""
    names = [field.data_key or name for name, field in calculation.reply.fields.items()]
    if path and (first := path.partition(".")[0]) not in names:
        raise InputError(
            "field",
            f"The reply has no member {first!r}.{did_you_mean(first, names)} It has: "
            f"{', '.join(names)}.",
        )


def _run_parts(plan: Plan[Any], threads: int) -> list[Any]:
    """In threads, since a kernel releases the GIL and a frame has a process of its own.

    Those of this pool are daemons, so an interrupt or a refusal does not wait for a long part.
    """
    count = len(plan.parts)
    if not count:
        return []
    unseen = plan.seconds < _SECONDS_WORTH_A_BAR or not sys.stderr.isatty()
    with ThreadPool(min(threads, count)) as pool:
        finished = pool.imap_unordered(lambda at: (at, plan.parts[at]()), range(count))
        with click.progressbar(finished, count, hidden=unseen, file=sys.stderr) as shown:
            results = dict(shown)
    return [results[at] for at in range(count)]
