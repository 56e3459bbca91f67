"""The XML parts of a workbook, each weighed before openpyxl gets it.

Time and memory follow the elements of a part and not its bytes, and differ tenfold by their kind.
"""

import io
import re
import zipfile
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from api.context import current
from api.problems import TooLargeError

# An element weighs about the fewest bytes that it has in a real workbook, which is also how its
# cost compares. So a real one that is within the limit on a body is within it by weight too.
_OF_A_CELL, _OF_TEXT, _OF_THE_REST = 7, 14, 64
_SECONDS_A_WEIGHT, _BYTES_A_WEIGHT = 4.5e-7, 5
# A sheet has 16,384 columns, and the rules of formatting after its last row start with a c too.
_MOST_IN_A_ROW = 200_000

_ROOT = re.compile(rb"<((?:[\w.-]{1,40}:)?)(\w+)")
_PIECE_BYTES = 1 << 20
_ROW, _CELL, _VALUE = b"rcv"

# By the first letter of the name: row, c, v and f; si, is and t.
_WEIGHTS = np.full(256, _OF_THE_REST, np.uint8)
_WEIGHTS[list(b"rcvf")], _WEIGHTS[list(b"sit")] = _OF_A_CELL, _OF_TEXT


class WorkbookParts(zipfile.ZipFile):
    """openpyxl opens every part that it needs as it loads, so all are weighed before a row is read.

    `filled_rows` has the number of rows with values of each sheet.
    """

    def __init__(self, content: bytes, field: str) -> None:
        super().__init__(io.BytesIO(content))
        self.filled_rows: list[int] = []
        self._field = field
        self._weight = 0
        self._loaded = False

    def admit(self) -> None:
        """End the loading, and take on the work of reading the rows."""
        self._loaded = True
        engine = current().runtime.engine
        engine.admit(self._weight * _SECONDS_A_WEIGHT)
        engine.hold(self._weight * _BYTES_A_WEIGHT)

    def read(self, name: Any, pwd: bytes | None = None) -> bytes:
        """A part that becomes a tree of objects, such as the styles."""
        content = self._content(name)
        tags = content.count(b"<") - content.count(b"</")
        self._add(tags * _OF_THE_REST, content)
        return content

    def open(self, name: Any, *_: Any, **__: Any) -> IO[bytes]:
        """A sheet, or the shared strings."""
        content = self._content(name)
        if self._loaded:
            return io.BytesIO(content)
        root = _ROOT.search(markup := _narrowed(content))
        prefix, kind = root.groups() if root else (b"", b"")
        letters = _first_letters(markup, len(prefix))
        self._add(int(_WEIGHTS[letters].sum()), content)
        if kind != b"worksheet":
            return io.BytesIO(content)
        cells = letters[(letters == _ROW) | (letters == _CELL)].tobytes()
        if b"r" + b"c" * _MOST_IN_A_ROW in cells:
            raise zipfile.BadZipFile("A row has more cells than a sheet has columns.")
        values = letters[(letters == _ROW) | (letters == _VALUE)].tobytes()
        self.filled_rows.append(values.count(b"rv"))
        # Loading only looks for the size that a sheet declares, which is not used.
        return io.BytesIO(b"<worksheet/>")

    def _content(self, name: str) -> bytes:
        # Reading by the declared size keeps a part that lies about it from inflating.
        with super().open(name) as part:
            return part.read(self.getinfo(name).file_size)

    def _add(self, weight: int, content: bytes) -> None:
        if b"<!DOCTYPE" in _narrowed(content):
            raise zipfile.BadZipFile("A workbook may declare no entities.")
        self._weight += max(weight, len(content) // 4)
        if self._weight > current().limits.body_bytes:
            raise TooLargeError(
                self._field,
                "The workbook has too many cells, strings or styles to read. Copy the values that "
                "are needed to a new one, or save them as CSV.",
            )


def _narrowed(content: bytes) -> bytes:
    """The markup of UTF-16 as that of UTF-8."""
    return content.replace(b"\0", b"") if b"\0" in content[:4] else content


def _first_letters(markup: bytes, prefix: int) -> NDArray[np.uint8]:
    """Of the name of each element, in order."""
    codes = np.frombuffer(markup, np.uint8)
    letters = [np.empty(0, np.uint8)]
    for start in range(0, len(codes), _PIECE_BYTES):
        names = start + 1 + np.flatnonzero(codes[start : start + _PIECE_BYTES] == ord("<"))
        opening = names[codes.take(names, mode="clip") != ord("/")]
        letters.append(codes.take(opening + prefix, mode="clip"))
    return np.concatenate(letters)
