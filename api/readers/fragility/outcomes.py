"""The columns that say whether a run collapsed, or converged."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from api.problems import quoted
from api.readers.columns import words
from api.readers.table import Column, Table

_FELL = ("collapsed", "collapse", "failed", "failure", "فروریزش")
_STOOD = ("survived", "non collapse", "non collapsed", "no collapse", "not collapsed")
_YES_OR_NO = dict.fromkeys(("1", "true", "yes", "y", "بله", "بلی"), True) | dict.fromkeys(
    ("0", "false", "no", "n", "خیر", ""), False
)
_STATES = dict.fromkeys((*_FELL, "c", "fail", "unstable"), True) | dict.fromkeys(
    (*_STOOD, "nc", "ok", "stable", "safe", ""), False
)


@dataclass(frozen=True, eq=False)
class Flags:
    column: Column
    values: NDArray[np.bool_]


def collapse_flags(table: Table, *also_stood: str) -> Flags | None:
    """Which rows collapsed: by yes and no under a header that says so, or by words in the cells."""
    for column in table.columns:
        if column.is_numeric:
            continue
        states = {text: words(text) for text in set(column.texts)}
        used = set(states.values())
        # C alone is as likely a site class.
        if {_STATES.get(word) for word in used} == {True, False} and used != {"c", ""}:
            return Flags(column, np.array([_STATES[states[text]] for text in column.texts]))
    if stood := _yes_or_no(table, *_STOOD, *also_stood):
        return Flags(stood.column, ~stood.values)
    return _yes_or_no(table, *_FELL)


def convergence_flags(table: Table) -> Flags | None:
    if failed := _yes_or_no(table, "non converged", "not converged", "non convergence"):
        return Flags(failed.column, ~failed.values)
    return _yes_or_no(table, "converged", "convergence")


def columns_of(*flags: Flags | None) -> list[Column | None]:
    return [each.column for each in flags if each]


def _yes_or_no(table: Table, *phrases: str) -> Flags | None:
    """The first column with one of these names that holds only yes and no, in some spelling."""
    for column in table.find_all(*phrases):
        spelled = [re.sub(r"(?<=[01])[.,]0*$", "", text.casefold()) for text in column.texts]
        unknown = [row for row, word in enumerate(spelled) if word not in _YES_OR_NO]
        if not unknown:
            return Flags(column, np.array([_YES_OR_NO[word] for word in spelled]))
        if 2 * len(unknown) < len(spelled) or not column.is_numeric:
            cell = quoted(column.texts[unknown[0]])
            raise column.error(unknown[0], f"{cell} is neither yes nor no. Write 1 or 0.")
    return None
