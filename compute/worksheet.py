"""The hand calculation and the warnings, written down by the code that does the work."""

from dataclasses import dataclass, field
from typing import NamedTuple

from compute.quantities import Quantity


class Step(NamedTuple):
    symbol: str
    value: float
    formula: str
    reference: str
    quantity: Quantity


@dataclass(frozen=True, slots=True)
class Caution:
    """A warning: a stable `code` for programs and a `message` for people."""

    code: str
    message: str


@dataclass
class Worksheet:
    steps: list[Step] = field(default_factory=list)
    warnings: list[Caution] = field(default_factory=list)

    def step(
        self,
        symbol: str,
        value: float,
        formula: str,
        reference: str,
        quantity: Quantity = Quantity.NONE,
    ) -> float:
        """Write one line of the calculation and return its value."""
        value = float(value)
        # Step(...) in all but its Python-level call, which thirty steps a request would notice.
        self.steps.append(tuple.__new__(Step, (symbol, value, formula, reference, quantity)))
        return value

    def warn(self, code: str, message: str) -> None:
        caution = Caution(code, message)
        if caution not in self.warnings:
            self.warnings.append(caution)
