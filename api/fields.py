"""The fields of requests and replies. Each reads JSON or text, and converts its own unit."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from marshmallow import Schema, ValidationError, fields, missing

from api.context import current
from api.numerals import (
    WESTERN_DIGITS,
    could_be_fractions,
    could_be_thousands,
    parse_number,
    parse_numbers,
)
from api.problems import no_finite_result, quoted
from api.sparse import Dump, dumper
from compute.arrays import FloatArray
from compute.errors import InputError
from compute.quantities import Quantity

T = TypeVar("T")

# Nothing about a building lies outside these sizes, and inside them no formula overflows.
LARGEST = 1e12
SMALLEST_POSITIVE = 1e-12


class Described(fields.Field[T]):
    """A field with its description first, and its JSON Schema for the contract."""

    def __init__(self, description: str, **options: Any) -> None:
        messages: dict[str, Any] = {
            "required": f"This field is required. {description}",
            "null": "The value is null. Give one, or leave the field out.",
        }
        super().__init__(metadata={"description": description}, error_messages=messages, **options)

    def deserialize(self, value: Any, *_: Any, **__: Any) -> Any:
        """Straight to the reading, where marshmallow's steps around it have nothing to do."""
        if value is None or value is missing or self.validators:
            return super().deserialize(value)
        return self._deserialize(value, None, None)

    def json_schema(self) -> dict[str, Any]:
        raise NotImplementedError


@dataclass(frozen=True)
class _Bounds:
    above: float | None
    minimum: float | None
    maximum: float | None
    below: float | None

    @cached_property
    def _closed(self) -> tuple[float, float]:
        above = None if self.above is None else self.above + SMALLEST_POSITIVE
        below = None if self.below is None else math.nextafter(self.below, -math.inf)
        lowest = max(at for at in (-LARGEST, above, self.minimum) if at is not None)
        return lowest, min(at for at in (LARGEST, below, self.maximum) if at is not None)

    def admit(self, values: Any) -> Any:
        """Whether a number, or each number of an array, is in range."""
        lowest, highest = self._closed
        return (values >= lowest) & (values <= highest)

    def __str__(self) -> str:
        words = {"above": "above", "minimum": "at least", "maximum": "at most", "below": "below"}
        stated = {word: getattr(self, name) for name, word in words.items()}
        return " and ".join(f"{word} {at:g}" for word, at in stated.items() if at is not None)

    def json_schema(self) -> dict[str, float]:
        keywords = {
            "exclusiveMinimum": self.above,
            "minimum": self.minimum,
            "maximum": self.maximum,
            "exclusiveMaximum": self.below,
        }
        return {keyword: bound for keyword, bound in keywords.items() if bound is not None}


class Measured(Described[T]):
    """Numbers of one quantity. Bounds are in the caller's units, a default in those of `compute`.

    A `fraction` also reads "5%".
    """

    def __init__(
        self,
        description: str,
        quantity: Quantity = Quantity.NONE,
        *,
        above: float | None = None,
        minimum: float | None = None,
        maximum: float | None = None,
        below: float | None = None,
        fraction: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(description, **options)
        self.quantity = quantity
        self.bounds = _Bounds(above, minimum, maximum, below)
        self.fraction = fraction

    def _read_one(self, value: object) -> float:
        if isinstance(value, str):
            return parse_number(value, decimal_comma=current().decimal_comma, percent=self.fraction)
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise ValueError(f"{quoted(value)} is not a number. Give a number, such as 1.5.")
        # A JSON integer can be too long for a float.
        return math.inf if isinstance(value, int) and abs(value) > 1e300 else float(value)

    def _out_of_range(self, value: float) -> str:
        if not math.isfinite(value):
            return f"{value} is not a finite number. Give a finite one."
        if abs(value) > LARGEST or 0 < value < SMALLEST_POSITIVE:
            return f"{value:g} is far outside any real structure. Check its exponent and unit."
        message = f"{value:g} is out of range. Give a value that is {self.bounds}."
        if self.fraction and value >= 1 and self.bounds.admit(value / 100):
            message += f" Ratios are fractions: for {value:g}% send {value / 100:g}."
        return message


class Number(Measured[float]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> float:
        try:
            number = self._read_one(value)
        except ValueError as error:
            raise ValidationError(str(error)) from None
        if not self.bounds.admit(number):
            raise ValidationError(self._out_of_range(number))
        return number * current().unit(self.quantity).size

    def _serialize(self, value: float | None, *_: Any, **__: Any) -> float | None:
        if value is None:
            return None
        if not math.isfinite(value):
            raise no_finite_result(str(self.name))
        return float(value) / current().unit(self.quantity).size

    def json_schema(self) -> dict[str, Any]:
        return {"type": "number", **self.bounds.json_schema()}


class Integer(Number):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> int:
        number = super()._deserialize(value)
        if not number.is_integer():
            raise ValidationError(f"{number:g} is not a whole number. Give a whole one.")
        return int(number)

    def _serialize(self, value: float | None, *_: Any, **__: Any) -> int | None:
        return None if value is None else int(value)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "integer", **self.bounds.json_schema()}


class Numbers(Measured[FloatArray]):
    """A list of numbers, loaded as an array; one number is a list of one.

    `limit` names the member of `Limits` that caps its length. With `gaps`, NaN stands for a
    missing value, and is null in JSON.
    """

    def __init__(
        self,
        description: str,
        quantity: Quantity = Quantity.NONE,
        *,
        limit: str = "curve_points",
        gaps: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(description, quantity, **options)
        self.limit = limit
        self.gaps = gaps

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> FloatArray:
        try:
            numbers = self._read_text(value) if isinstance(value, str) else self._read_list(value)
        except InputError:
            raise
        except ValueError as error:
            raise ValidationError(str(error)) from None
        if not len(numbers):
            raise ValidationError("The list is empty. Give at least one number.")
        admitted = self.bounds.admit(numbers)
        if self.gaps:
            admitted |= np.isnan(numbers)
        if np.count_nonzero(admitted) < len(numbers):
            place = int(np.argmin(admitted))
            raise ValidationError(f"Value {place + 1}: {self._out_of_range(numbers[place])}")
        return numbers * current().unit(self.quantity).size

    def _read_text(self, text: str) -> FloatArray:
        context = current()
        commas_separate = not context.decimal_comma and ";" not in text
        count = text.count("," if commas_separate else ";") + 1
        context.limits.check(self.limit, count, str(self.name))
        numbers = parse_numbers(text, decimal_comma=context.decimal_comma, percent=self.fraction)
        if commas_separate and could_be_fractions(text):
            context.sheet.warn(
                "ambiguous-comma",
                f"{self.name}={quoted(text)} was read as {count} whole numbers. If its commas are "
                "decimal marks, send decimal=comma.",
            )
        if not commas_separate and not context.decimal_comma and could_be_thousands(text):
            context.sheet.warn(
                "ambiguous-comma",
                f"The commas of {self.name}={quoted(text)} were read as decimal marks. If they "
                "group thousands, leave them out.",
            )
        return np.array(numbers)

    def _read_list(self, value: object) -> FloatArray:
        items = value if isinstance(value, list) else [value]
        current().limits.check(self.limit, len(items), str(self.name))
        if set(map(type, items)) <= {float, int}:
            with suppress(OverflowError):
                return np.array(items, dtype=np.float64)
        numbers = np.empty(len(items))
        for place, item in enumerate(items):
            try:
                numbers[place] = math.nan if self.gaps and item is None else self._read_one(item)
            except ValueError as error:
                raise ValueError(f"Value {place + 1}: {error}") from None
        return numbers

    def _serialize(self, value: Any, *_: Any, **__: Any) -> FloatArray | None:
        if value is None:
            return None
        numbers = np.asarray(value, dtype=np.float64) / current().unit(self.quantity).size
        sound = ~np.isinf(numbers) if self.gaps else np.isfinite(numbers)
        if np.count_nonzero(sound) < numbers.size:  # faster than all() on a short list
            raise no_finite_result(str(self.name))
        return numbers

    def json_schema(self) -> dict[str, Any]:
        kind = ["number", "null"] if self.gaps else "number"
        return {"type": "array", "items": {"type": kind, **self.bounds.json_schema()}}


class Text(Described[str]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise ValidationError(f"{quoted(value)} is not text. Give a name.")
        text = str(value).strip()
        if not text:
            raise ValidationError("The value is empty. Give one, or leave the field out.")
        return text.encode(errors="replace").decode()

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string"}


class Choice(Text):
    """One of a fixed set of names, in any letter case. It loads as the member of `choices`."""

    def __init__(self, description: str, choices: Iterable[str], **options: Any) -> None:
        super().__init__(description, **options)
        self.choices = {choice.casefold(): choice for choice in choices}

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> str:
        name = super()._deserialize(value).translate(WESTERN_DIGITS).casefold()
        if name not in self.choices:
            raise ValidationError(
                f"{quoted(value)} is not a choice here.{did_you_mean(name, self.choices.values())} "
                f"Give one of: {', '.join(self.choices.values())}."
            )
        return self.choices[name]

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "enum": [str(choice) for choice in self.choices.values()]}


class Flag(Described[bool]):
    def _deserialize(self, value: Any, *_: Any, **__: Any) -> bool:
        word = str(value).strip().casefold() if isinstance(value, str | int) else ""
        if word in {"true", "yes", "1"}:
            return True
        if word in {"false", "no", "0"}:
            return False
        raise ValidationError(f"{quoted(value)} is neither true nor false. Give one of the two.")

    def _serialize(self, value: Any, *_: Any, **__: Any) -> bool | None:
        return None if value is None else bool(value)

    def json_schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


class ListOf(Described[list[Any]]):
    """A list of names or flags: a JSON array, or text with commas or semicolons between them."""

    def __init__(
        self, item: Described[Any], *, limit: str = "curve_points", **options: Any
    ) -> None:
        super().__init__(item.metadata["description"], **options)
        self.item = item
        self.limit = limit

    def _deserialize(self, value: Any, *_: Any, **__: Any) -> list[Any]:
        if isinstance(value, str):
            separator = ";" if ";" in value else ","
            current().limits.check(self.limit, value.count(separator) + 1, str(self.name))
            value = value.split(separator)
        items = value if isinstance(value, list) else [value]
        current().limits.check(self.limit, len(items), str(self.name))
        if not items:
            raise ValidationError("The list is empty. Give at least one value.")
        return [self.item.deserialize(item) for item in items]

    def _serialize(self, value: Any, *_: Any, **__: Any) -> list[Any] | None:
        return None if value is None else [self.item._serialize(each, None, None) for each in value]

    def json_schema(self) -> dict[str, Any]:
        return {"type": "array", "items": self.item.json_schema()}


class Group(fields.Nested):
    """An object in a reply, or with `many=True` a list of objects."""

    def __init__(self, description: str, schema: type[Schema], **options: Any) -> None:
        super().__init__(schema, metadata={"description": description}, **options)

    @cached_property
    def _dump(self) -> Dump:
        return dumper(self.schema)

    def _serialize(self, value: Any, *_: Any, **__: Any) -> Any:  # type: ignore[override]
        if value is None:
            return None
        return list(map(self._dump, value)) if self.many else self._dump(value)


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A sentence that suggests the nearest known name, or nothing."""
    by_folded = {each.casefold(): each for each in known}
    nearest = get_close_matches(name[:80].casefold(), by_folded, n=1)
    return f" Did you mean {by_folded[nearest[0]]}?" if nearest else ""
