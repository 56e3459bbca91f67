"""Heavy requests wait their turn or are refused, so that light ones always find a thread."""

import math
import os
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

from flask import Flask, after_this_request, has_request_context

from api.context import Engine, Part
from api.problems import BusyError
from service import metrics
from service.memory import LIGHT_BYTES, MemoryTurns, sent_from_disk
from service.settings import Settings

_LIGHT_SECONDS = 0.01
_SECONDS_A_TURN = 0.05
_NICENESS = 3


class AdmittingEngine(Engine):
    """Heavy parts run in threads of low priority, where the admitted requests take turns."""

    def __init__(self, app: Flask, settings: Settings) -> None:
        self._places = max(1, settings.threads * 3 // 4)
        self._most_backlog = settings.backlog_seconds
        self._width = settings.compute_threads
        # Callers that keep their connections can all land on one worker, so each may use the cores
        # of all. A pool starts its threads on first use, so this one survives gunicorn's fork.
        threads = settings.workers * self._width
        self._pool = ThreadPoolExecutor(threads, "compute", initializer=_lower_priority)
        self._lock = threading.Lock()
        self._admitted: dict[int, float] = {}
        self._memory = MemoryTurns()
        app.teardown_request(self._release)

    def admit(self, seconds: float) -> None:
        if seconds < _LIGHT_SECONDS:
            return
        thread = threading.get_ident()
        with self._lock:
            backlog = sum(self._admitted.values()) / self._width
            full = len(self._admitted) >= self._places or backlog >= self._most_backlog
            if full and thread not in self._admitted:
                raise _shed(max(1, backlog / 2))
            self._admitted[thread] = self._admitted.get(thread, 0) + seconds

    def hold(self, size: float) -> None:
        # A job's task has a process to itself.
        if size < LIGHT_BYTES or not has_request_context():
            return
        self.admit(_LIGHT_SECONDS)  # only a request that has a place may wait
        if not self._memory.take(size, self._most_backlog):
            raise _shed(self._most_backlog / 2)
        after_this_request(sent_from_disk)

    def run(self, parts: Sequence[Callable[[], Part]], seconds: float) -> list[Part]:
        self.admit(seconds)
        if seconds < _LIGHT_SECONDS or not parts:
            return super().run(parts, seconds)
        turns = max(self._width, seconds / _SECONDS_A_TURN)
        size = math.ceil(len(parts) / turns)
        # No more turns wait than can run, so a short request is never behind all of a long one.
        window = threading.Semaphore(self._width)
        futures = []
        for first in range(0, len(parts), size):
            window.acquire()
            futures.append(self._pool.submit(super().run, parts[first : first + size], 0))
            futures[-1].add_done_callback(lambda _: window.release())
        return [result for future in futures for result in future.result()]

    def _release(self, _: BaseException | None) -> None:
        with self._lock:
            was_heavy = self._admitted.pop(threading.get_ident(), None)
        if was_heavy:
            self._memory.give_back()


def _shed(seconds: float) -> BusyError:
    metrics.count_shed()
    return BusyError(
        "The service is busy with other heavy requests. Try again shortly, or send the header "
        "Prefer: respond-async to queue this one as a job.",
        seconds,
    )


def _lower_priority() -> None:
    if sys.platform == "linux":  # elsewhere it would lower the whole process
        os.nice(_NICENESS)
