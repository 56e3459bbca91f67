"""Noise, damaged files and damaged JSON, and how many of them a property is given."""

import copy
import re

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

_DEFAULT_EXAMPLES = 100

PIECES = st.sampled_from(
    [
        *"\n\n\n\r\t ,,;|\"'#%-+.:=()[]{/&\x1a\u00a0\u2028\u200c\x0c۱²",
        *("", "0", "1", "-1", "0.01", "0,5", "1,200", "(2.5)", "3-", "۳/۲", "2×10^3", "12:00:01"),
        *("-2.5E-03", "1e308", "-1e308", "1e-320", "1e-12", "1e12", "9" * 30, "nan", "inf", "5%"),
        *("time", "acc (g)", "NPTS=", "DT=", "dt", "sep=", "units", "cm/s", "name", "npts"),
        *("Roof", "Base", "Total", "Mean", "Sa", "collapse", "record", "height", "(k)", "0 years"),
    ]
)
SCRAPS = st.lists(PIECES, max_size=40).map("".join)
NOISE = SCRAPS.map(str.encode) | st.binary(max_size=60)
ODD_JSON = st.sampled_from(
    [None, True, 0, -1, 1e308, 1e-320, 10**400, float("nan"), "", "x", "\ud800", {}, {"a": 1}]
).flatmap(lambda odd: st.sampled_from([odd, odd, [odd], [odd, odd, odd], [[odd]], []]))


def examples(count):
    """`count` in the suite, and as many times more as `--hypothesis-profile=long` asks for."""
    return settings(
        max_examples=count * settings.default.max_examples // _DEFAULT_EXAMPLES,
        suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
    )


@st.composite
def damaged(draw, content):
    """With a few stretches, cells or lines replaced, repeated or cut out."""
    for _ in range(draw(st.integers(1, 3))):
        unit = draw(st.sampled_from([rb"(?s).", rb"[^\s,;]+", rb"[^\s,;]+", rb".*\n"]))
        spans = [each.span() for each in re.finditer(unit, content)] or [(0, 0)]
        start, end = spans[draw(st.integers(0, 80) | st.integers(0, len(spans))) % len(spans)]
        piece = draw(PIECES.map(str.encode) | st.just(content[start:end]) | st.binary(max_size=2))
        # A long run is what makes a pattern backtrack.
        piece *= draw(st.sampled_from([1, 1, 1, 1, 0, 2, 3000 // (len(piece) + 1)]))
        content = content[:start] + piece + (content[end:] if draw(st.integers(0, 9)) else b"")
    return content


@st.composite
def damaged_json(draw, document):
    """With one member, at any depth, removed or replaced."""
    document = parent = copy.deepcopy(document)
    while True:
        key = draw(
            st.sampled_from(list(parent if isinstance(parent, dict) else range(len(parent))))
        )
        child = parent[key]
        if not (isinstance(child, dict | list) and child and draw(st.integers(0, 3))):
            break
        parent = child
    if draw(st.integers(0, 4)):
        parent[key] = draw(ODD_JSON)
    else:
        del parent[key]
    return document
