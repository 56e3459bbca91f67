"""A spectrum for each record and damping as one plan, with statistics over the suite."""

import math
from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from functools import partial
from typing import Any, TypeVar

import numpy as np
from marshmallow import Schema

from api.calculation import Plan
from api.context import current
from api.fields import Integer, Number, Numbers, Text
from api.renderers.cost import reply_memory, reply_seconds
from compute.arrays import FloatArray
from compute.records.p695 import SETS
from compute.records.record import Orientation, Record
from compute.records.statistics import suite_statistics

Motion = TypeVar("Motion")
Spectrum = TypeVar("Spectrum")
Row = dict[str, Any]

_SECONDS_A_PART = 0.1
_FEWEST_PERIODS_A_PART = 16  # one vector of the elastic kernel
_SECONDS_A_NUMBER = 1e-6  # to gather the reply, in any shape
_LABELS_A_ROW = 3


class StatisticsSchema(Schema):
    quantity = Text("The member of the spectra that these describe, and whose unit they have.")
    component = Text("`all`; near-fault sets add `fault-normal` and `fault-parallel`.")
    damping = Number("The damping of the spectra.")
    count = Integer("How many spectra. Verticals are left out.")
    mean = Numbers("The arithmetic mean at each period.")
    median = Numbers("The sample median.")
    p16 = Numbers("The sample's 16th percentile.")
    p84 = Numbers("The sample's 84th percentile.")
    geometric_mean = Numbers("The median of a lognormal fit, as FEMA P695 uses it.")
    dispersion = Numbers("The standard deviation of the logarithms.", gaps=True)


def spectra_plan(
    motions: Sequence[Motion],
    periods: FloatArray,
    dampings: FloatArray,
    *,
    solve: Callable[[Motion, FloatArray, float], Spectrum],
    seconds: Callable[[Motion, FloatArray], float],
    numbers_a_period: int,
    merge: Callable[[list[tuple[Motion, float, Spectrum]]], object],
) -> Plan[Spectrum]:
    """A part for each motion and damping, cut further by period where it would be long.

    A spectrum is a dataclass of arrays whose last axis is the period.
    """
    costs = [seconds(motion, periods) for motion in motions]
    numbers = len(motions) * len(periods) * numbers_a_period
    most_pieces = math.ceil(len(periods) / _FEWEST_PERIODS_A_PART)
    cases = [
        (motion, damping, min(most_pieces, math.ceil(cost / _SECONDS_A_PART) or 1))
        for motion, cost in zip(motions, costs, strict=True)
        for damping in dampings.tolist()
    ]
    rows = len(motions) * len(periods)
    writing = reply_seconds(rows, lists=numbers_a_period + 1, repeated=_LABELS_A_ROW)
    total = (sum(costs) + max(numbers * _SECONDS_A_NUMBER, writing)) * len(dampings)
    current().limits.check_cost(total, "periods")  # before a vast plan is even written out
    current().limits.check("reply_values", numbers * len(dampings), "periods")

    def join(results: list[Spectrum]) -> object:
        remaining = iter(results)
        return merge(
            [
                (motion, damping, _joined([next(remaining) for _ in range(pieces)]))
                for motion, damping, pieces in cases
            ]
        )

    parts = [
        partial(solve, motion, piece, damping)
        for motion, damping, pieces in cases
        for piece in (np.array_split(periods, pieces) if pieces > 1 else [periods])
    ]
    return Plan(parts, join, total, memory=reply_memory(numbers * len(dampings)))


def spectra_reply(
    periods: FloatArray,
    rows: list[Row],
    suite: Sequence[Record],
    *,
    quantities: Sequence[str],
    level: str | None = None,
) -> dict[str, Any]:
    """The reply, with statistics of `quantities` for each damping and each value of `level`."""
    keys = ["damping", level] if level else ["damping"]
    components = {record.name: _components(record) for record in suite}
    groups: dict[tuple[Any, ...], dict[str, Row]] = {}
    for row in rows:
        for component in components.get(row["record"], ["all"]):
            groups.setdefault((component, *(row[key] for key in keys)), {})[row["record"]] = row
    sides = {key[0] for key in groups} - {"all"}
    statistics = [
        {
            "quantity": quantity,
            "component": component,
            **dict(zip(keys, values, strict=True)),
            "count": len(members),
            **vars(suite_statistics([row[quantity] for row in members.values()])),
        }
        for quantity in quantities
        for (component, *values), members in sorted(groups.items(), key=lambda item: item[0][0])
        if len(members) > 1 and (component == "all" or len(sides) > 1)
    ]
    reply = {"periods": periods, "spectra": rows}
    return reply | {"statistics": statistics} if statistics else reply


def _components(record: Record) -> list[str]:
    """The groups of statistics that a record counts in."""
    if record.orientation == Orientation.VERTICAL:
        return []
    entry = current().runtime.catalog.entries.get(record.name)
    if record.format == "built-in" and entry and SETS[entry.set].near_fault:
        return ["all", "fault-normal" if entry.position == 1 else "fault-parallel"]
    return ["all"]


def _joined(pieces: list[Any]) -> Any:
    if len(pieces) == 1:
        return pieces[0]
    columns = {
        column.name: np.concatenate([getattr(piece, column.name) for piece in pieces], axis=-1)
        for column in fields(pieces[0])
    }
    return replace(pieces[0], **columns)
