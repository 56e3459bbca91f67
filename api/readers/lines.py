"""Long text a piece at a time, since a string for each line takes several times its size."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import overload

import numpy as np
from numpy.typing import NDArray

_PIECE = 1 << 19
_SPACE = re.compile(r"\s")


def pieces(text: str) -> Iterator[str]:
    """Cut after a line, or between words where a line is very long."""
    start = 0
    while len(text) - start > 2 * _PIECE:
        end = text.find("\n", start + _PIECE, start + 2 * _PIECE) + 1
        if not end:
            end = space.end() if (space := _SPACE.search(text, start + _PIECE)) else len(text)
        yield text[start:end]
        start = end
    yield text[start:]


def count_words(text: str) -> int:
    spaces = (_code_points(f" {piece}") <= ord(" ") for piece in pieces(text))
    return sum(int(np.count_nonzero(each[:-1] > each[1:])) for each in spaces)


def split_lines(text: str) -> Sequence[str]:
    """What `text.split("\\n")` gives."""
    if len(text) <= _PIECE:
        return text.split("\n")
    ends = [
        start + np.flatnonzero(_code_points(text[start : start + _PIECE]) == ord("\n"))
        for start in range(0, len(text), _PIECE)
    ]
    kind = np.min_scalar_type(-len(text) - 2)
    return _Lines(text, np.concatenate([[-1], *ends, [len(text)]], dtype=kind))


def joined_lines(lines: Sequence[str]) -> str:
    """With a line end after each."""
    return lines.text() if isinstance(lines, _Lines) else "\n".join(lines) + "\n"


def _code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), "<u4")


class _Lines(Sequence[str]):
    """Each line lies between two neighbours of `bounds`. A slice of it copies no text."""

    def __init__(self, text: str, bounds: NDArray[np.intp]) -> None:
        self._text, self._bounds = text, bounds

    def __len__(self) -> int:
        return len(self._bounds) - 1

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        places = range(len(self))[index]
        if isinstance(places, int):
            return self._between(places, places + 1)
        if places.step != 1 or not places:
            return [self[place] for place in places]
        return _Lines(self._text, self._bounds[places.start : places.stop + 1])

    def __iter__(self) -> Iterator[str]:
        step = 1 << 14
        return chain.from_iterable(
            self._between(first, min(first + step, len(self))).split("\n")
            for first in range(0, len(self), step)
        )

    def text(self) -> str:
        text = self._text[self._bounds[0] + 1 : self._bounds[-1] + 1]
        return text if self._bounds[-1] < len(self._text) else text + "\n"

    def _between(self, first: int, end: int) -> str:
        return self._text[self._bounds[first] + 1 : self._bounds[end]]
