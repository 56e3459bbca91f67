"""JSON that is too deep or holds too much, known before a parser makes an object of each value."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from api.limits import Limits
from api.problems import TooLargeError

_PIECE_BYTES = 1 << 19
# Far more than any request or saved reply has, since their tables are lists of numbers.
_MOST_MEMBERS = 250_000
_QUOTE, _COMMA, _COLON = b'",:'
_NAME_BEFORE = re.compile(rb'"(\w{1,80})"\s*:\s*\[$')

_IS_MARK = np.zeros(256, bool)
_IS_MARK[list(b'[]{}",:')] = True
_DEPTH_CHANGE = np.zeros(256, np.int8)
_DEPTH_CHANGE[list(b"[{")], _DEPTH_CHANGE[list(b"]}")] = 1, -1


def check_sizes(content: bytes, limits: Limits, field: str) -> None:
    """`content` is UTF-8. It is looked at in pieces, and no further than its first fault."""
    if b"\\" in content:
        content = content.replace(b"\\\\", b"").replace(b'\\"', b"")
    limit = "samples" if limits.samples >= limits.curve_points else "curve_points"
    longest = getattr(limits, limit)
    depth = members = strings = run = run_start = 0
    for places, marks in _marks_outside_strings(content):
        changes = _DEPTH_CHANGE[marks]
        brackets = np.flatnonzero(changes)
        depths = depth + changes[brackets].cumsum()
        limits.check("json_depth", int(depths.max(initial=0)), field)
        depth += int(changes.sum())

        members += len(brackets) // 2 + int(np.count_nonzero(marks == _COLON))
        strings += int(np.count_nonzero(marks == _QUOTE))
        if members > _MOST_MEMBERS or strings > longest + _MOST_MEMBERS:
            raise TooLargeError(
                field,
                "The JSON has too many members, lists or strings. Send only the fields needed, "
                "with each series as one list of numbers.",
            )

        commas = np.concatenate([[-run], np.cumsum(marks == _COMMA)[[*brackets, -1]]])
        runs, starts = np.diff(commas), [run_start, *places[brackets] + 1]
        if runs.max() >= longest:
            start = starts[runs.argmax()]
            name = _NAME_BEFORE.search(content[max(0, start - 100) : start])
            raise TooLargeError(
                name[1].decode() if name and field == "body" else field,
                f"A list is past the limit of {longest:,} values ({limit}). Send less in one "
                f"request, or have LARZEH_MAX_{limit.upper()} raised on the server.",
            )
        run, run_start = int(runs[-1]), starts[-1]


def _marks_outside_strings(content: bytes) -> Iterator[tuple[NDArray[np.intp], NDArray[np.uint8]]]:
    """Their places and their characters. A string leaves only its closing quote."""
    codes = np.frombuffer(content, np.uint8)
    in_string = False
    for start in range(0, len(codes), _PIECE_BYTES):
        places = start + np.flatnonzero(_IS_MARK.take(codes[start : start + _PIECE_BYTES]))
        if len(places):
            inside = np.logical_xor.accumulate(codes[places] == _QUOTE) ^ in_string
            in_string = bool(inside[-1])
            if len(outside := places[~inside]):
                yield outside, codes[outside]
