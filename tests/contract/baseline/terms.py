"""The public interface as a flat table of terms, and the file that keeps the released ones.

A term is (place, name, facts), such as ("GET /v1/relations/c1", "takes period", {"type": "number",
"exclusiveMinimum": 0}). A name starts with `takes` for what a caller sends, and with `gives` for
what it may count on. The facts are JSON Schema's, and a type such as `number[]|null` is a union.
"""

import re
from collections import defaultdict
from pathlib import Path

import yaml

RELEASED = Path(__file__).with_name("released.yaml")

_VERB = re.compile(r"([A-Z+]*)(.*)")
_END = re.compile(r"(.*[/ ]|)(.*)")


def as_terms(interface):
    return [(place, *member) for place, members in interface.items() for member in members.items()]


def read_terms(text):
    return [
        (place, name, facts)
        for section in yaml.load(text, yaml.CSafeLoader) or []
        for line in section["in"]
        for place in _places(line)
        for name, facts in section["terms"].items()
    ]


def write_terms(terms):
    """One line a term, in a section for each set of places that share it."""
    places_of = defaultdict(list)
    for place, name, facts in terms:
        places_of[f"{_flow(name)}: {_flow(facts)}"].append(place)
    sections = defaultdict(list)
    for line, places in places_of.items():
        sections[tuple(_lines(places))].append(f"    {line}\n")
    return "".join(
        f"- in: {_flow(list(places), width=92, indent='    ')}\n  terms:\n{''.join(lines)}"
        for places, lines in sections.items()
    )


def _lines(places):
    """`GET /v1/a`, `POST /v1/a`, `GET /v1/b` and `POST /v1/b` become `GET+POST /v1/a|b`."""
    verbs, ends = defaultdict(list), defaultdict(list)
    for place in places:
        verb, rest = _VERB.fullmatch(place).groups()
        verbs[rest].append(verb)
    for rest, each in verbs.items():
        start, end = _END.fullmatch("+".join(each) + rest).groups()
        ends[start or end].append(end if start else "")
    return [start + "|".join(each) for start, each in ends.items()]


def _places(line):
    verbs, rest = _VERB.fullmatch(line).groups()
    start, ends = _END.fullmatch(rest).groups()
    return [verb + start + end for verb in verbs.split("+") for end in ends.split("|")]


def _flow(value, width=100_000, indent=""):
    options = {"default_flow_style": True, "allow_unicode": True, "sort_keys": False}
    if isinstance(value, list):
        rows = [""]
        for item in map(_flow, value):
            if len(rows[-1]) + len(item) > width:
                rows.append("")
            rows[-1] += f"{item}, "
        return "[" + f"\n{indent}".join(row.strip() for row in rows).removesuffix(",") + "]"
    return yaml.dump([value], Dumper=yaml.CSafeDumper, width=width, **options).strip()[1:-1]
