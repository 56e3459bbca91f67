"""Requests that need much memory take turns, so that many of them need little more than one."""

import ctypes
import gc
import tempfile
import threading
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import IO

from flask import Response, request
from werkzeug.wsgi import wrap_file

LIGHT_BYTES = 4_000_000

_SHARED_BYTES = 48_000_000
_PIECE_BYTES = 1 << 20
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # of glibc's malloc.h
_LIBC = ctypes.CDLL(None)
_IS_GLIBC = hasattr(_LIBC, "malloc_trim")


class MemoryTurns:
    """Threads share a fixed allowance, and one at a time may need more than is left of it.

    That one never waits again, so those that hold some and wait for more cannot block each other.
    """

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._shares: dict[int, float] = {}
        self._unbounded: int | None = None

    def take(self, size: float, seconds: float) -> bool:
        """Add to what this thread holds. False if there was no room within `seconds`."""
        thread = threading.get_ident()

        def fits() -> bool:
            return sum(self._shares.values()) + size <= _SHARED_BYTES

        with self._changed:
            if not self._changed.wait_for(
                lambda: self._unbounded in (None, thread) or fits(), seconds
            ):
                return False
            if fits():
                self._shares[thread] = self._shares.get(thread, 0) + size
            else:
                self._unbounded = thread
            return True

    def give_back(self) -> None:
        thread = threading.get_ident()
        with self._changed:
            self._shares.pop(thread, None)
            if was_unbounded := self._unbounded == thread:
                self._unbounded = None
            self._changed.notify_all()
        if was_unbounded and _IS_GLIBC:
            _LIBC.malloc_trim(0)


def settle_memory() -> None:
    """For a process that has loaded all that it keeps, and is about to fork."""
    # The collector need not walk what stays, nor unshare its pages.
    gc.freeze()
    # Left to itself, glibc keeps freed blocks of up to 32 MB for each thread that had them.
    if _IS_GLIBC:
        _LIBC.mallopt(_M_MMAP_THRESHOLD, LIGHT_BYTES)
        _LIBC.mallopt(_M_TRIM_THRESHOLD, 2 * LIGHT_BYTES)


def sent_from_disk(response: Response) -> Response:
    """Move a long reply out of memory, so that a caller who reads slowly keeps nobody waiting."""
    if response.is_sequence and (response.content_length or 0) >= LIGHT_BYTES:
        with suppress(OSError):  # a full disk leaves it where it is
            fill_from_disk(response, lambda file: file.writelines(response.iter_encoded()))
    return response


def fill_from_disk(response: Response, write: Callable[[IO[bytes]], None]) -> None:
    """Give it the content that `write` puts in a file, which lasts until it is sent."""
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        write(file)
        length = file.tell()
        file.seek(0)
        on_failure.pop_all()
    response.response = wrap_file(request.environ, file, _PIECE_BYTES)
    response.content_length = length
