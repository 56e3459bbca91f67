"""Which released terms an interface no longer keeps."""

import math
import re

_BOUNDS = (
    ("minimum", "exclusiveMinimum", 1),
    ("maximum", "exclusiveMaximum", -1),
    ("minItems", "", 1),
    ("maxItems", "", -1),
)
_KEPT_AS_THEY_ARE = ("default", "unit", "position", "by_name")
_JUDGED = {"type", "enum", "required", "shown", *_KEPT_AS_THEY_ARE}.union(
    *(bound[:2] for bound in _BOUNDS)
)


def breaks(released, interface):
    """A sentence for each."""
    found = []
    for place, name, was in released:
        if place not in interface:
            found.append(f"{place} is gone")
        elif name not in interface[place]:
            found.append(f"{place} no longer {name}")
        else:
            faults = _narrowed(name, was, interface[place][name])
            found += [f"{place} {name}: {fault}" for fault in faults]
    return list(dict.fromkeys([*found, *_new_demands(released, interface)]))


def _new_demands(released, interface):
    known = {(place, name) for place, name, _ in released}
    for place, members in interface.items():
        for name, facts in members.items():
            parent = name.rpartition(".")[0] or "gives an answer"
            is_new = (place, name) not in known and (place, parent) in known
            if is_new and name.startswith("takes") and facts.get("required"):
                yield f"{place} {name}: new, and required"


def _narrowed(name, was, now):
    for fact in _KEPT_AS_THEY_ARE:
        if fact in was and now.get(fact) != was[fact]:
            yield f"{fact} was {was[fact]!r}, and is {now.get(fact)!r}"
    if "enum" in now and (
        lost := [each for each in was.get("enum", []) if each not in now["enum"]]
    ):
        yield f"lost the choices {lost}"
    wide, narrow = (now, was) if name.startswith("takes") else (was, now)
    if not _types(narrow) <= _types(wide):
        yield f"type was {was.get('type')}, and is {now.get('type')}"
    yield from _stricter(was, now) if name.startswith("takes") else _less_sure(was, now)


def _types(facts):
    """Every integer is a number."""
    kinds = set(facts.get("type", "").split("|"))
    return kinds | {re.sub("^number", "integer", kind) for kind in kinds}


def _stricter(was, now):
    if now.get("required") and not was.get("required"):
        yield "now required"
    if "enum" in now and "enum" not in was:
        yield "now one of a few choices"
    for bound in _BOUNDS:
        if _tightness(now, *bound) > _tightness(was, *bound):
            yield f"a tighter {bound[0]}"
    for keyword in now.keys() - _JUDGED:
        if now[keyword] != was.get(keyword):
            yield f"a new {keyword}"


def _tightness(facts, closed, exclusive, sign):
    stated = [(sign * facts[key], key == exclusive) for key in (closed, exclusive) if key in facts]
    return max(stated, default=(-math.inf, False))


def _less_sure(was, now):
    if was.get("required") and not now.get("required"):
        yield "no longer guaranteed"
    if was.get("shown") and not (now.get("shown") or now.get("required")):
        yield "no longer in the reply to the example"
