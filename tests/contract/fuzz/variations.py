"""Requests near one that works, with fields at their extremes. Random ones are mostly refused."""

import math
from collections import defaultdict

_EXTREMES = (0, -1, 1, 2, 1e-300, 1e-12, 2e-12, 1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9, 1e12, -1e12, 1e300)
_FACTORS = (1e-9, 1e-6, 1e-3, 0.03, 0.3, 0.9, 1 + 1e-12, 1.1, 3, 30, 1e3, 1e6, 1e9, -1)
_WRONG_KINDS = ("", "x", "NaN", "1e999", "<&\x00=", True, None, [], [[1]], {"a": 1}, 10**30)
_BOUNDS = ("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum")
_LENGTHS = (1, 1, 2, 3, 5, 30)


def values_by_name(documents):
    """What each name holds anywhere in these requests, to try in any route that has the name."""
    known = defaultdict(list)
    pending = list(documents)
    while pending:
        for name, value in pending.pop().items():
            if value not in known[name]:
                known[name].append(value)
            if isinstance(value, dict):
                pending.append(value)
    return known


class Variations:
    def __init__(self, random, known):
        self.random = random
        self.known = known

    def of(self, fields, schema):
        """A copy of `fields` with one change, or a few."""
        for _ in range(self.random.choice((1, 1, 1, 2, 3))):
            fields = self._changed(fields, schema)
        return fields

    def grafted(self, fields, drawn):
        """A copy of `fields` with a few of the values in `drawn`, at any depth."""
        fields = dict(fields)
        for name in self.random.sample(sorted(drawn), min(len(drawn), self.random.randint(1, 3))):
            both = isinstance(fields.get(name), dict) and isinstance(drawn[name], dict)
            fields[name] = self.grafted(fields[name], drawn[name]) if both else drawn[name]
        return fields

    def mended(self, fields, schema, path):
        """Answer a refusal of `path` as a user might: add the field, or else take it out."""
        name, _, rest = path.partition(".")
        members = self._members(fields, schema)
        if name not in members:
            return None
        if rest and isinstance(fields.get(name), dict):
            inner = self.mended(fields[name], members[name], rest)
            return inner and fields | {name: inner}
        if name in fields:
            return None
        return fields | {name: self._usual(name, members[name], fields)}

    def _members(self, fields, schema):
        for choice in schema.get("anyOf", [schema]):
            members = choice.get("properties", {})
            if "anyOf" not in schema or fields.get("type") in members.get("type", {}).get(
                "enum", ()
            ):
                return members
        return {}

    def _changed(self, fields, schema):
        members, luck = self._members(fields, schema), self.random.random()
        inner = [name for name in members if isinstance(fields.get(name), dict)]
        if inner and self.random.random() < 0.6:
            name = self.random.choice(inner)
            return fields | {name: self._changed(fields[name], members[name])}
        if not members:
            return fields
        if luck < 0.08:
            return self._resized(fields)
        present = [name for name in members if name in fields]
        name = self.random.choice(present if present and luck < 0.55 else list(members))
        if name in fields and luck < 0.14:
            return {other: value for other, value in fields.items() if other != name}
        if self.random.random() < 0.03:
            return fields | {name: self.random.choice(_WRONG_KINDS)}
        if name not in fields:
            fields = fields | {name: self._usual(name, members[name], fields)}
            if self.random.random() < 0.6:
                return fields
        return fields | {name: self._extreme(name, members[name], fields)}

    def _resized(self, fields):
        """All the lists of one length together, so that a building gets one storey, or thirty."""
        lengths = [len(value) for value in fields.values() if isinstance(value, list) and value]
        old, new = self.random.choice(lengths or [0]), self.random.choice(_LENGTHS)
        return {
            name: (value + value[-1:] * new)[:new]
            if isinstance(value, list) and len(value) == old
            else value
            for name, value in fields.items()
        }

    def _usual(self, name, schema, fields):
        kind = _kind(schema)
        if "enum" in schema or kind == "boolean":
            return self.random.choice(schema.get("enum", (True, False)))
        fitting = [each for each in self.known[name] if isinstance(each, list) == (kind == "array")]
        if fitting and self.random.random() < 0.7:
            return self.random.choice(fitting)
        if kind == "array":
            return self._usual_list(schema["items"], fields)
        if kind == "object":
            choice = self.random.choice(schema.get("anyOf", [schema]))
            members = choice.get("properties", {})
            return {n: self._usual(n, members[n], {}) for n in choice.get("required", ())}
        if kind == "string":
            return self.random.choice(("a", "1", "نام", "=1+1", "<b>"))
        return self._usual_number(schema)

    def _usual_list(self, items, fields):
        lengths = [len(value) for value in fields.values() if isinstance(value, list)]
        length = self.random.choice([*lengths, *lengths, 1, 2])
        values = [self._usual("", items, fields) for _ in range(length)]
        return sorted(values) if _kind(items) in ("number", "integer") else values

    def _usual_number(self, schema):
        low = schema.get("minimum", schema.get("exclusiveMinimum", 0))
        high = schema.get("maximum", schema.get("exclusiveMaximum", 1e4))
        middle = schema.get("default") or 10 ** self.random.uniform(-2, 3)
        value = middle * self.random.uniform(0.5, 2)
        value = value if low < value < high else low + (high - low) * self.random.random() ** 3
        return math.ceil(value) if _kind(schema) == "integer" else float(f"{value:.4g}")

    def _extreme(self, name, schema, fields):
        value = fields[name]
        if _is_number(value):
            return self._extreme_number(value, schema, fields)
        if isinstance(value, list) and value and all(map(_is_number, value)):
            return self._extreme_list(value, schema.get("items", {}), fields)
        return self._usual(name, schema, fields)

    def _extreme_number(self, value, schema, fields):
        edges = [schema[bound] + by for bound in _BOUNDS if bound in schema for by in (0, 2e-12)]
        edges += [schema[bound] * (1 - 1e-15) for bound in _BOUNDS[2:] if bound in schema]
        others = [each for each in fields.values() if _is_number(each)]
        scaled = [value * factor for factor in _FACTORS]
        kinds = [each for each in (_EXTREMES, scaled, scaled, edges, others) if each]
        # Most are in range, as it is the calculation that is on trial.
        for _ in range(4):
            chosen = self.random.choice(self.random.choice(kinds))
            if (
                schema.get("minimum", schema.get("exclusiveMinimum", -1e12))
                <= chosen
                <= schema.get("maximum", 1e12)
            ):
                break
        chosen = max(-1e300, min(chosen, 1e300))
        return round(chosen) if _kind(schema) == "integer" else chosen

    def _extreme_list(self, values, items, fields):
        place, factor = self.random.randrange(len(values)), self.random.choice(_FACTORS)
        odd = self._extreme_number(values[place], items, fields)
        scaled = [max(-1e300, min(each * factor, 1e300)) for each in values]
        return self.random.choice(
            (
                scaled,
                scaled,
                [*values[:place], *scaled[place:]],
                [*values[:place], odd, *values[place + 1 :]],
                [*values[:place], odd, *values[place + 1 :]],
                [*values[:place], values[place - 1], *values[place + 1 :]],
                [odd] * len(values),
                [values[place]] * len(values),
                [values[place] * (1 + 1e-13 * step) for step in range(len(values))],
                values[::-1],
                self.random.sample(values, len(values)),
            )
        )


def _kind(schema):
    kind = schema.get("type", "object")
    return kind if isinstance(kind, str) else kind[0]


def _is_number(value):
    return isinstance(value, int | float) and not isinstance(value, bool)
