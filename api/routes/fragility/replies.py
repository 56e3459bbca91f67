"""A fragility in a reply."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from marshmallow import Schema

from api.context import current
from api.fields import Flag, Group, ListOf, Number, Numbers, Text
from api.inputs.fragility import read_sampling
from api.schemas import Inputs, ReplySchema
from compute.arrays import FloatArray
from compute.errors import InputError
from compute.fragility.capacities import Capacities
from compute.fragility.cloud import Mixture
from compute.fragility.curves import Ending, IdaCurve, collapse_capacities
from compute.fragility.estimate import Estimate, Sampling, warn_of_poor_fit
from compute.fragility.states import (
    Limit,
    plotting_grid,
    state_probabilities,
    warn_of_crossings,
    warn_of_step,
)
from compute.quantities import Quantity

Members = dict[str, Any]

_G = Quantity.ACCELERATION
_STRONGEST_MEDIAN = 50.0  # g
_BAND_POINTS = 100  # at a time, to keep memory small


class FragilityCurve(Schema):
    im = Numbers("The intensity.", _G)
    probability = Numbers("The chance of reaching this state or a worse one.")
    lower = Numbers("Its lower confidence bound.", gaps=True)
    upper = Numbers("Its upper confidence bound.", gaps=True)
    state_probability = Numbers("The chance of this state and no worse one; never negative.")


class GoodnessOfFit(Schema):
    test = Text("`Lilliefors` on capacities or residuals, or `deviance` on stripes.")
    statistic = Number("The value of the test.")
    critical_value = Number("The value past which the fit is rejected at the 5% level.")
    p_value = Number("The chance of a worse value if the shape were lognormal.")
    rejected = Flag("Whether the statistic is past its critical value.")


class Fragility(Schema):
    name = Text("The state.")
    median = Number("The intensity at which the chance of reaching it is a half.", _G)
    beta = Number("The standard deviation of the logarithm of that intensity, in all.")
    median_lower = Number("The lower confidence bound on the median.", _G, allow_none=True)
    median_upper = Number("The upper confidence bound on the median.", _G, allow_none=True)
    beta_lower = Number("The lower confidence bound on beta.", allow_none=True)
    beta_upper = Number("The upper confidence bound on beta.", allow_none=True)
    beta_record = Number("The part of beta from the records, where the parts are known.")
    beta_threshold = Number("The part from the threshold.")
    beta_higher_modes = Number("The part from higher modes.")
    beta_model = Number("The part from the model.")
    goodness = Group("Null where no test applies.", GoodnessOfFit, allow_none=True)
    curve = Group("The curve, with its confidence band.", FragilityCurve)


class LimitState(Fragility):
    threshold = Number("The demand that defines the state, as it was given.")


class FragilitySummary(Schema):
    name = ListOf(Text("The state, mildest first."))
    median = Numbers("Its median.", _G)
    beta = Numbers("Its dispersion.")


class FragilityReply(ReplySchema):
    im_period = Number(
        "The period of the 5%-damped intensity; null if not known.", Quantity.TIME, allow_none=True
    )
    summary = Group("Every fragility of the reply in one table.", FragilitySummary)


class RecordCapacities(Schema):
    name = ListOf(Text("The record."))
    capacity = Numbers("Its collapse intensity or, if censored, the highest that it survived.", _G)
    censored = ListOf(Flag("Whether it never collapsed."))
    criterion = ListOf(Text(f"What ended its curve: {', '.join(Ending)}."))
    unscaled_sa = Numbers("The intensity of the record as given, where it was run here.", _G)


def capacities_field() -> Numbers:
    return Numbers("The collapse intensity of each record; null if censored.", _G, gaps=True)


def describe_capacities(names: Sequence[str], capacities: Capacities) -> Members:
    records = {"name": names, "capacity": capacities.im, "censored": capacities.censored}
    return {"capacities": capacities.with_gaps, "records": records}


def describe_curves(curves: Sequence[IdaCurve]) -> Members:
    members = describe_capacities([curve.record for curve in curves], collapse_capacities(curves))
    members["records"]["criterion"] = [str(curve.ending) for curve in curves]
    return members


def describe_states(
    inputs: Inputs,
    limits: Sequence[tuple[Limit, Estimate]],
    collapse: Estimate | None,
    collapse_name: str = "collapse",
) -> Members:
    """`limit_states` in the order given, `collapse` and `summary`, on one grid of intensities."""
    order = sorted(range(len(limits)), key=lambda place: limits[place][0].threshold)
    states = [(limits[place][0].name, limits[place][1]) for place in order]
    if collapse:
        states.append((collapse_name, collapse))
    described = _fragilities(inputs, states) if states else []
    return {
        "im_period": inputs.get("im_period"),
        "limit_states": [
            described[order.index(place)] | {"threshold": limit.threshold}
            for place, (limit, _) in enumerate(limits)
        ],
        "collapse": described[-1] if collapse else None,
        "summary": summary_of(states),
    }


def unless_degenerate(fit: Callable[..., Estimate], *data: Any) -> Estimate | None:
    """An IDA whose records fix no curve is still worth its reply."""
    try:
        return fit(*data)
    except InputError as error:
        current().sheet.warn("no-fragility", error.message)
        return None


def summary_of(states: Sequence[tuple[str, Estimate]]) -> Members:
    return {
        "name": [name for name, _ in states],
        "median": [estimate.median for _, estimate in states],
        "beta": [estimate.beta for _, estimate in states],
    }


def _fragilities(inputs: Inputs, states: Sequence[tuple[str, Estimate]]) -> list[Members]:
    _warn(states)
    sampling, estimates = read_sampling(inputs), [estimate for _, estimate in states]
    im = inputs["curve_im"] if "curve_im" in inputs else plotting_grid(estimates)
    exceedance = np.array([estimate.probability(im) for estimate in estimates])
    return [
        {
            "name": name,
            **_parameters(estimate),
            "curve": {
                "im": im,
                "probability": reached,
                **dict(zip(("lower", "upper"), _band(estimate, im, sampling), strict=True)),
                "state_probability": within,
            },
        }
        for (name, estimate), reached, within in zip(
            states, exceedance, state_probabilities(exceedance), strict=True
        )
    ]


def _warn(states: Sequence[tuple[str, Estimate]]) -> None:
    sheet = current().sheet
    # A cloud's mixtures share their parts, and so cannot cross.
    warn_of_crossings([state for state in states if not isinstance(state[1], Mixture)], sheet)
    for name, estimate in states:
        warn_of_step(estimate, name, sheet)
    name, worst = states[-1]
    warn_of_poor_fit(worst, name, sheet)
    if worst.median > _STRONGEST_MEDIAN:
        sheet.warn(
            "unusual-median",
            f"The median of {name} is {worst.median:.4g} g. Check the units; intensities are in g.",
        )


def _parameters(estimate: Estimate) -> Members:
    median_bounds = estimate.median_bounds or (None, None)
    beta_bounds = estimate.beta_bounds or (None, None)
    return {
        "median": estimate.median,
        "beta": estimate.beta,
        **dict(zip(("median_lower", "median_upper"), median_bounds, strict=True)),
        **dict(zip(("beta_lower", "beta_upper"), beta_bounds, strict=True)),
        **estimate.dispersions,
        "goodness": estimate.goodness,
    }


def _band(estimate: Estimate, im: FloatArray, sampling: Sampling) -> FloatArray:
    if estimate.beta_bounds is None:
        return np.full((2, len(im)), np.nan)
    starts = range(0, len(im), _BAND_POINTS)
    return np.hstack([estimate.band(im[at : at + _BAND_POINTS], sampling) for at in starts])
