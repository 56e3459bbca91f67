"""What it costs to write a long reply."""

from typing import Any

import numpy as np

from api.context import current


def reply_seconds(rows: int, *, lists: int, repeated: int) -> float:
    """The estimated CPU time for some lists. A table also repeats single values in each row."""
    writing = current().writing
    return rows * (lists + repeated * writing.as_table) * writing.seconds_a_value


def reply_memory(values: int) -> int:
    """About the bytes that so many numbers take as results, in the caller's units and as text."""
    return 50 * values


def count_values(value: Any) -> int:
    if isinstance(value, np.ndarray):
        return value.size
    if isinstance(value, dict):
        return sum(map(count_values, value.values()))
    return sum(map(count_values, value)) if isinstance(value, list) else 1
