"""Requests that need much memory take turns."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from service.memory import MemoryTurns

MB = 1_000_000


@pytest.fixture
def threads():
    """Three threads that last, since memory is held by the thread."""
    with ExitStack() as stack:
        yield [stack.enter_context(ThreadPoolExecutor(1)) for _ in range(3)]


def test_one_at_a_time_goes_past_the_shared_allowance(threads):
    turns, (first, second, third) = MemoryTurns(), threads
    assert first.submit(turns.take, 400 * MB, 0).result()
    assert second.submit(turns.take, 30 * MB, 0).result()
    assert not third.submit(turns.take, 30 * MB, 0).result()
    assert first.submit(turns.take, 400 * MB, 0).result()

    waiting = third.submit(turns.take, 400 * MB, 60)
    first.submit(turns.give_back)
    assert waiting.result()
    assert not first.submit(turns.take, 30 * MB, 0).result()
    second.submit(turns.give_back).result()
    assert first.submit(turns.take, 30 * MB, 0).result()
