"""Fields that the design routes share, and the ways in which they are resolved."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from marshmallow import ValidationError

from api.context import current
from api.fields import ListOf, Number, Numbers, Text
from api.schemas import Inputs
from compute.design.sections import Section, find_section
from compute.errors import InputError
from compute.quantities import Quantity


def shown(value: float, quantity: Quantity = Quantity.NONE) -> str:
    """A value of `compute` as the caller would write it."""
    unit = current().unit(quantity)
    return f"{value / unit.size:.6g} {unit.label}".strip()


def real(quantity: Quantity, least: float, most: float) -> dict[str, Any]:
    """The options of a field whose values, outside this range in SI, must be in a wrong unit."""

    def validate(values: Any) -> None:
        for value in np.atleast_1d(values):
            if not least * (1 - 1e-9) <= value <= most * (1 + 1e-9):
                raise ValidationError(
                    f"{shown(value, quantity)} is outside any real design. Check the unit, and "
                    f"give {shown(least, quantity)} to {shown(most, quantity)}."
                )

    return {"quantity": quantity, "above": 0, "validate": validate}


SPAN = real(Quantity.LENGTH, 0.3, 200)
YIELD_STRESS = real(Quantity.STRESS, 70e6, 1200e6)


def modulus_field() -> Number:
    return Number("Young's modulus; 200 GPa if absent.", **real(Quantity.STRESS, 150e9, 250e9))


def ratio_field(description: str, **options: Any) -> Number:
    """A drift ratio or a strain."""
    return Number(description, minimum=0.0001, maximum=0.1, fraction=True, **options)


def storey_field(description: str, **options: Any) -> Numbers:
    return Numbers(f"{description} One for all storeys, or one each.", limit="storeys", **options)


def sections_field(description: str, **options: Any) -> ListOf:
    names = "such as W14X132, IPE300, HEB300, BOX240x15 or I600x300x12x20"
    item = Text(f"{description} One name for all storeys, or one each, {names}.")
    return ListOf(item, limit="storeys", **options)


def by_storey(inputs: Inputs, name: str) -> Any:
    """A list with a value for every storey, where one may stand for all; None if absent."""
    if name not in inputs:
        return None
    values, count = inputs[name], len(inputs["heights"])
    if len(values) not in (1, count):
        raise InputError(
            name,
            f"There are {len(values)} values for {count} storeys. Give one for each, lowest "
            "first, or one for all.",
        )
    return values if len(values) == count else np.repeat(values, count)


def sections(inputs: Inputs, name: str) -> list[Section]:
    return [find_section(str(each), name) for each in by_storey(inputs, name)]


def assume(inputs: Inputs, defaults: Mapping[str, tuple[float, Quantity]], advice: str) -> None:
    """Fill in the absent fields, and say so."""
    absent = {name: default for name, default in defaults.items() if name not in inputs}
    inputs.update({name: value for name, (value, _) in absent.items()})
    if absent:
        listed = ", ".join(f"{name} = {shown(*default)}" for name, default in absent.items())
        current().sheet.warn("value-assumed", f"Assumed: {listed}. {advice}")


def require(inputs: Inputs, names: Iterable[str], reason: str) -> None:
    for name in names:
        if name not in inputs:
            raise InputError(name, f"This field is required {reason}.")
