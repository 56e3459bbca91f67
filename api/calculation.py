"""One declared calculation, from the fields and files of a request to its reply."""

import hashlib
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter
from typing import Any, Generic

import numpy as np

from api import VERSION, units
from api.context import Context, Part, Runtime, Upload
from api.presentation import PRESENTATION_FIELDS, Presentation
from api.problems import no_finite_result
from api.schemas import Inputs, ReplySchema, RequestSchema
from api.submission import Submission
from compute.errors import InputError
from compute.worksheet import Worksheet

Reply = dict[str, Any]

_LONG_SERIES = 256
_UNITS = RequestSchema()
_UNIT_LABELS = {system: units.labels(system) for system in units.SYSTEMS}


@dataclass(frozen=True)
class Plan(Generic[Part]):
    """What a heavy calculation returns in place of its result.

    `parts` are independent and may run in any thread or on another machine, so they call `compute`
    alone and write no warnings. `merge` gets their results in order. `seconds` is the estimated
    CPU time of the whole; where it is past the limit, nothing runs and the refusal names
    `costly_field`. A plan with a long reply also gives about the bytes of `memory` that it needs.
    `leeway` is a part of `seconds` that admission counts and the limit does not.
    """

    parts: Sequence[Callable[[], Part]]
    merge: Callable[[list[Part]], object]
    seconds: float
    costly_field: str = "periods"
    memory: float = 0
    leeway: float = 0


@dataclass(frozen=True)
class Download:
    """What an export returns where its type or its name depends on the reply."""

    content: str | bytes
    media_type: str
    name: str = ""


@dataclass(frozen=True)
class Export:
    """A `format` that only some routes have. `write` gets the reply as JSON would show it.

    `implies` holds the fields that it needs in a request, where the caller leaves them out.
    `write_with_commas` serves `decimal=comma`, for a format whose reader follows the locale.
    """

    media_type: str
    write: Callable[[Reply], str | Download]
    implies: Mapping[str, object] = field(default_factory=dict)
    other_media_types: Sequence[str] = ()
    write_with_commas: Callable[[Reply], str] | None = None


@dataclass(frozen=True)
class Calculation:
    """`table` names the members of the reply that `format=csv` lays side by side."""

    route: str
    function: Callable[[Inputs, Worksheet], object]
    request: RequestSchema
    reply: ReplySchema
    example: Mapping[str, Any]
    table: Sequence[str] = ()
    exports: Mapping[str, Export] = field(default_factory=dict)
    always_a_job: bool = False

    @property
    def title(self) -> str:
        return (self.function.__doc__ or self.route).partition("\n")[0]

    def prepare(
        self, submission: Submission, presentation: Presentation, runtime: Runtime
    ) -> "Prepared":
        """Check the request and its cost, and lay out its work. Equal requests give equal plans."""
        fields = {k: v for k, v in submission.fields.items() if k not in PRESENTATION_FIELDS}
        if "format" in submission.fields:
            export = self.exports.get(str(submission.fields["format"]).strip().casefold())
            fields = {**export.implies, **fields} if export else fields
        context = Context(
            runtime,
            units=_UNITS.read({"units": fields["units"]})["units"] if "units" in fields else "si",
            decimal_comma=presentation.decimal_comma,
            shows_warnings=presentation.shows_warnings,
            uploads=self._sort_uploads(submission.uploads),
            writing=presentation.writing,
        )
        with context.active():
            inputs = self.request.read(fields, also_known=PRESENTATION_FIELDS)
            result = self.function(inputs, context.sheet)
        plan = result if isinstance(result, Plan) else Plan((), lambda _: result, 0.0)
        runtime.limits.check_cost(plan.seconds - plan.leeway, plan.costly_field)
        return Prepared(self, context, inputs, plan)

    def _sort_uploads(self, uploads: Sequence[tuple[str, Upload]]) -> dict[str, list[Upload]]:
        kinds = self.request.file_parts
        by_kind: dict[str, list[Upload]] = {}
        for part, upload in uploads:
            if not kinds:
                raise InputError(part, "This route takes no file. Send its fields as JSON.")
            if part != "file" and part not in kinds:
                names = " or ".join(["file", *kinds])
                raise InputError(part, f"No file part has this name. Name it {names}.")
            kind = self._kind_of(upload) if part == "file" else part
            by_kind.setdefault(kind, []).append(upload)
        return by_kind

    def _kind_of(self, upload: Upload) -> str:
        kinds = self.request.file_parts.values()
        for kind in kinds:
            if kind.recognises and kind.recognises(upload.content):
                return kind.name
        return min(kinds, key=lambda kind: not kind.primary).name


@dataclass(frozen=True)
class Prepared:
    """A sound request whose plan has yet to run."""

    calculation: Calculation
    context: Context
    inputs: Inputs
    plan: Plan[Any]

    def reply(self, results: list[Any]) -> Reply:
        """The whole reply, from the results of the plan's parts."""
        with self.context.active():
            reply: Reply = self.calculation.reply.dump(self.plan.merge(results))
            sheet = self.context.sheet
            reply["warnings"] = [{"code": w.code, "message": w.message} for w in sheet.warnings]
            if sheet.steps:
                reply["steps"] = self._steps()
            reply["inputs"] = self._echo()
        return reply | {"units": _UNIT_LABELS[self.context.units], "version": VERSION}

    def _steps(self) -> list[Reply]:
        system = units.SYSTEMS[self.context.units]
        steps = self.context.sheet.steps
        if not all(map(math.isfinite, map(attrgetter("value"), steps))):
            raise no_finite_result(next(s.symbol for s in steps if not math.isfinite(s.value)))
        return [
            {
                "symbol": symbol,
                "value": value / (unit := system[quantity]).size,
                "unit": unit.label,
                "formula": formula,
                "reference": reference,
            }
            for symbol, value, formula, reference, quantity in steps
        ]

    def _echo(self) -> Reply:
        given = self.calculation.request.dump(self.inputs)
        echo = {name: _echoed(value) for name, value in given.items() if value is not None}
        for kind, uploads in self.context.uploads.items():
            # A frame is a field too, and what its file resolved to must stay.
            echo[f"{kind}_file" if kind in echo else kind] = [
                {"name": each.name, "bytes": len(each.content), "sha256": _hash(each.content)}
                for each in uploads
            ]
        return echo


def _echoed(value: Any) -> Any:
    """An input as `inputs` shows it, without the last-digit noise of a round trip through SI."""
    if isinstance(value, float):
        return _tidied(value)
    if isinstance(value, np.ndarray):
        if len(value) > _LONG_SERIES:
            return {"length": len(value), "sha256": _hash(value.tobytes())}
        return list(map(_tidied, value.tolist()))
    return value


@lru_cache(maxsize=1024)
def _tidied(number: float) -> float:
    return float(f"{number:.15g}") + 0.0  # no -0.0, which the cache takes for 0.0


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
