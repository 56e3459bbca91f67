"""What every request and every reply has in common."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from marshmallow import Schema, ValidationError, fields, missing

from api.context import Upload, current
from api.fields import Choice, Group, Number, Text, did_you_mean
from api.problems import InvalidFieldsError
from api.sparse import SparseSchema
from api.units import SYSTEMS
from compute.errors import InputError

Inputs = dict[str, Any]

_MOST_ERRORS = 20


@dataclass
class FilePart:
    """A kind of file that a request takes. Its name in the schema is its name in a multipart body.

    A raw body, or a part named `file`, goes to the kind that `recognises` its content, and
    otherwise to the `primary` kind. One that takes IFC `models` lets them pass the limit on a body.
    A JSON object with one of the `telling_members` is such a file, and not the request's fields.
    """

    description: str
    recognises: Callable[[bytes], bool] | None = None
    primary: bool = True
    models: bool = False
    telling_members: frozenset[str] = frozenset()
    name: str = field(init=False)

    def __set_name__(self, _: type, name: str) -> None:
        self.name = name

    def uploads(self) -> Sequence[Upload]:
        return current().uploads.get(self.name, ())


class RequestSchema(SparseSchema):
    units = Choice("The system of units of the request and the reply.", SYSTEMS, load_default="si")

    @cached_property
    def file_parts(self) -> dict[str, FilePart]:
        """The kinds of file that this request takes. Of two primary kinds, the first base wins."""
        parts: dict[str, FilePart] = {}
        for base in type(self).__mro__:
            for name, member in vars(base).items():
                if isinstance(member, FilePart):
                    parts.setdefault(name, member)
        return parts

    def read(self, given: Mapping[str, Any], *, also_known: Sequence[str] = ()) -> Inputs:
        """Load the fields in the units of `compute`, or raise every fault found among them."""
        self.refuse_unknown(given, also_known)
        # Null means "not given" only where that cannot turn into a default.
        stated = {
            name: value
            for name, value in given.items()
            if value is not None or self.fields[name].load_default is not missing
        }
        try:
            inputs: Inputs = self.load(stated)
        except ValidationError as error:
            raise InvalidFieldsError(
                [InputError(name, " ".join(texts)) for name, texts in error.messages_dict.items()]
            ) from None
        return inputs

    def refuse_unknown(self, given: Mapping[str, Any], also_known: Sequence[str]) -> None:
        if not given.keys() <= self.fields.keys():
            unknown = [name for name in given if name not in self.fields][:_MOST_ERRORS]
            raise InvalidFieldsError(
                [InputError(name[:80], self._unknown(name, also_known)) for name in unknown]
            )

    def _unknown(self, name: str, also_known: Sequence[str]) -> str:
        if self.file_parts and name in ("file", *self.file_parts):
            return "A file cannot be sent as a field. POST it as the body or as a multipart part."
        suggestion = did_you_mean(name, [*self.fields, *also_known])
        return f"This field is unknown.{suggestion or f' The fields are: {self._names}.'}"

    @property
    def _names(self) -> str:
        return ", ".join(self.fields)


def warn_unused(inputs: Inputs, names: Iterable[str], reason: str) -> None:
    for name in names:
        if name in inputs:
            current().sheet.warn("unused-field", f"{name} has no effect {reason}.")


class WarningSchema(Schema):
    code = Text("A stable name for programs.", required=True)
    message = Text("What was assumed or passed, and what to do about it.", required=True)


class StepSchema(Schema):
    symbol = Text("The symbol in the source.", required=True)
    value = Number("Its value.", required=True)
    unit = Text("The unit of the value; empty for a pure number.", required=True)
    formula = Text("How the value was found.", required=True)
    reference = Text("The clause, table or paper.", required=True)


class ReplySchema(SparseSchema):
    """The members below are filled in for every calculation; a route returns only its own."""

    version = Text("The version of Larzeh.", required=True)
    inputs = fields.Dict(
        required=True,
        metadata={"description": "As resolved, with defaults. A long series is a length and hash."},
    )
    units = fields.Dict(
        values=fields.String(),
        required=True,
        metadata={"description": "The system's name, and its unit for each kind of quantity."},
    )
    warnings = Group("What to know before using the result.", WarningSchema, many=True)
    steps = Group("The hand calculation, for closed-form work.", StepSchema, many=True)
