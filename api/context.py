"""What schemas and readers need to know about the request in hand."""

from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TypeVar

from api.limits import Limits
from api.units import SYSTEMS, Unit
from compute.errors import InputError
from compute.quantities import Quantity
from compute.records.p695 import Catalog
from compute.worksheet import Worksheet

Part = TypeVar("Part")


class Engine:
    """Where work runs. This one admits everything, and runs it in the caller's thread."""

    def admit(self, seconds: float) -> None:
        """Take on this much estimated CPU time for the request in hand, or refuse it."""

    def hold(self, size: float) -> None:
        """Set aside about this many more bytes of memory until the reply is written, or refuse."""

    def run(self, parts: Sequence[Callable[[], Part]], seconds: float) -> list[Part]:
        return [part() for part in parts]


@dataclass(frozen=True)
class Runtime:
    """What the process lends to every request."""

    limits: Limits
    catalog: Catalog
    engine: Engine = field(default_factory=Engine)


@dataclass(frozen=True)
class Upload:
    """One file. A raw body has an empty name."""

    name: str
    content: bytes


@dataclass(frozen=True)
class Writing:
    """The CPU time to write a reply in some shape. A table repeats single values in each row."""

    seconds_a_value: float
    as_table: bool = False


AS_JSON = Writing(1e-7)


@dataclass(frozen=True)
class Context:
    runtime: Runtime
    units: str = "si"
    decimal_comma: bool = False
    # False for a bare value or a table, whose reader would never see a warning.
    shows_warnings: bool = True
    uploads: Mapping[str, Sequence[Upload]] = field(default_factory=dict)
    sheet: Worksheet = field(default_factory=Worksheet)
    # A job's result takes its shape later, so it keeps the refusals that would then apply.
    refusals_if_unwarned: list[InputError] = field(default_factory=list)
    writing: Writing = AS_JSON

    @property
    def limits(self) -> Limits:
        return self.runtime.limits

    def unit(self, quantity: Quantity) -> Unit:
        return SYSTEMS[self.units][quantity]

    def refuse_unless_warned(self, refusal: InputError) -> None:
        """For an assumption too risky to make where its warning cannot be seen."""
        if not self.shows_warnings:
            raise refusal
        self.refusals_if_unwarned.append(refusal)

    def active(self) -> "_Activation":
        """Makes this the `current` context for a `with` block."""
        return _Activation(self)


_active: ContextVar[Context] = ContextVar("context")
current: Callable[[], Context] = _active.get


class _Activation:
    def __init__(self, context: Context) -> None:
        self._context = context

    def __enter__(self) -> None:
        self._token = _active.set(self._context)

    def __exit__(self, *_: object) -> None:
        _active.reset(self._token)
