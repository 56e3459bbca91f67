"""The fields that choose the shape of a reply, and leave its numbers alone."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from api.context import Writing
from api.fields import Choice, Text
from api.renderers.formats import BARE, FORMATS
from api.schemas import RequestSchema
from compute.errors import InputError

_AS_AN_EXPORT = Writing(6e-7)


class _Ignored(Text):
    def _deserialize(self, *_: Any, **__: Any) -> str:
        return ""


class PresentationSchema(RequestSchema):
    class Meta:
        exclude = ("units",)

    format = Text("The form of the reply. The Accept header chooses it otherwise.")
    field = Text("One member of the reply, such as `storeys.force`, as bare text: a value a line.")
    decimal = Choice("The decimal mark of the query and of text replies.", ["point", "comma"])
    errors = Choice(
        "`text` turns a refusal into a 200 with its message. `cell` does too, and also refuses a "
        "reply that is too long for a cell of Excel.",
        ["json", "text", "cell"],
    )
    refresh = _Ignored("Ignored. Change it to make a spreadsheet fetch the reply again.")


_SCHEMA = PresentationSchema()
PRESENTATION_FIELDS = tuple(_SCHEMA.fields)


@dataclass(frozen=True)
class Presentation:
    """`format` is `text` for a bare value."""

    format: str = "json"
    field: str | None = None
    decimal_comma: bool = False
    for_a_cell: bool = False

    @cached_property
    def writing(self) -> Writing:
        if self.field is not None:
            return BARE.writing
        return FORMATS[self.format].writing if self.format in FORMATS else _AS_AN_EXPORT

    @cached_property
    def shows_warnings(self) -> bool:
        if self.field is not None:
            return self.field.startswith("warnings")
        return FORMATS.get(self.format, BARE).shows_warnings


AS_IT_IS = Presentation()


def read_presentation(
    fields: Mapping[str, Any], *, accepted: str = "json", exports: Collection[str] = ()
) -> Presentation:
    if accepted == "json" and fields.keys().isdisjoint(PRESENTATION_FIELDS):
        return AS_IT_IS
    given = {name: fields[name] for name in PRESENTATION_FIELDS if name in fields}
    options = _SCHEMA.read(given) if given else {}
    unstated = "text" if "field" in options else accepted
    chosen = options.get("format", unstated).casefold()
    formats = [*FORMATS, *exports]
    if "format" in options and chosen not in formats:
        raise InputError(
            "format", f"This route has no such format. Give one of: {', '.join(formats)}."
        )
    if "field" in options and (chosen in exports or not FORMATS.get(chosen, BARE).takes_field):
        raise InputError("field", f"format={chosen} writes the whole reply. Leave field out.")
    return Presentation(
        chosen,
        options.get("field"),
        options.get("decimal") == "comma",
        options.get("errors") == "cell",
    )


@lru_cache(maxsize=64)
def format_accepted(header: str) -> str:
    """The format that an Accept header prefers, or JSON. Clients repeat theirs, hence the cache."""
    offered = {each.media_type: name for name, each in FORMATS.items()}
    # Browsers and Java send this whatever they fetch, and it ranks HTML and XML above the rest.
    if "text/html" in header and "*/*" in header:
        offered = {"application/json": "json", "text/csv": "csv"}
    if "application/xml" in offered:
        offered["text/xml"] = "xml"
    best = parse_accept_header(header, MIMEAccept).best_match(offered)
    return offered[best] if best else "json"


def check_only_presentation(fields: Mapping[str, Any]) -> None:
    _SCHEMA.read(fields)
