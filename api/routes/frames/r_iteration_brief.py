"""From the fields of an R iteration to its frame, its code and its rules."""

from dataclasses import fields

import numpy as np

from api.codes import CODES
from api.context import current
from api.inputs.fragility import refuse
from api.routes.design.fields import assume, by_storey
from api.routes.frames.request import read_frame
from api.schemas import Inputs, warn_unused
from compute.codes.provisions import Provisions
from compute.design.sections import Section, find_section
from compute.design.strength import Steel
from compute.errors import InputError
from compute.frames.redesign.candidates import find_candidates, series_of
from compute.frames.redesign.rating import Rules, Ultimate
from compute.frames.redesign.sizing import Brief
from compute.pushover.relations import RELATIONS
from compute.quantities import Quantity
from compute.worksheet import Worksheet

_USUAL_CD = 4.0
_FOR_THE_CODE = ("system", "cd", "drift_class", "redundancy")


def read_brief(inputs: Inputs) -> Brief:
    frame = read_frame(inputs)
    live = by_storey(inputs | {"heights": frame.storeys.heights}, "live_beam_loads")
    if live is None and not frame.beam_loads.any():
        current().sheet.warn(
            "no-beam-loads", "No gravity stands on the members as they are sized. Give beam_loads."
        )
    return Brief(
        frame,
        np.zeros(len(frame.storeys)) if live is None else live,
        _candidates(inputs, "column_candidates", "columns", "inner_columns"),
        _candidates(inputs, "beam_candidates", "beams"),
    )


def _candidates(inputs: Inputs, field: str, *roles: str) -> list[Section]:
    members, frame = inputs["frame"], read_frame(inputs)
    if field not in inputs:
        if not (own := [find_section(name) for role in roles for name in members.get(role, ())]):
            raise InputError(field, "Give the sections to choose from, or a series such as HEB.")
        inputs[field] = list(dict.fromkeys(map(series_of, own)))
    return find_candidates(inputs[field], Steel(frame.fy, frame.ry, frame.e), field)


def read_provisions(inputs: Inputs, sheet: Worksheet) -> Provisions:
    """As the code's drift route reads them, for the frame's storeys and the assumed R."""
    code, storeys = CODES[inputs["code"]], read_frame(inputs).storeys
    route = code.routes["drift"]
    schema = route.request()
    for name in _FOR_THE_CODE:
        if name not in schema.fields:
            refuse(inputs, name, because=f"{code.id} has no such field.")
    if "cd" in schema.fields and "system" not in inputs:
        assume(inputs, {"cd": (_USUAL_CD, Quantity.NONE)}, "Give cd or system.")
    site = {name: inputs[name] for name in code.site().fields if name in inputs}
    given = {name: np.asarray(value).tolist() for name, value in site.items()} | {
        "heights": (storeys.heights / current().unit(Quantity.LENGTH).size).tolist(),
        "weights": (storeys.weights / current().unit(Quantity.FORCE).size).tolist(),
        "r" if "r" in schema.fields else "q": inputs["assumed_r"],
    }
    # The site is read a second time, and writes its steps again.
    sheet.steps.clear()
    resolved = schema.read(given | {name: inputs[name] for name in _FOR_THE_CODE if name in inputs})
    assert route.provisions
    provisions = route.provisions(resolved, sheet)
    provisions.check_building(sheet)
    if provisions.drift_criteria(Worksheet()) is None:
        raise InputError("cd", "This system has no Cd, and the design drift needs one. Give cd.")
    inputs |= {name: resolved[name] for name in _FOR_THE_CODE if name in resolved}
    return provisions


def read_rules(inputs: Inputs) -> Rules:
    if inputs["ultimate"] == Ultimate.TARGET:
        inputs.setdefault("target_method", Rules.target_method)
    else:
        refuse(inputs, "target_method", because="That serves ultimate=target only.")
    relation = RELATIONS[inputs["relation"]]
    unused = [name for name in ("relation_soil", "tg") if name not in relation.uses]
    warn_unused(inputs, unused, f"on {relation.name}")
    rules = Rules(**{each.name: inputs[each.name] for each in fields(Rules) if each.name in inputs})
    # A trial, so that a relation that lacks a field is refused before the job starts.
    rules.r_mu(1.0, 2.0, 0.0, Worksheet())
    return rules
