"""Faults that users of other programs have met, each as a small request with its right answer."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.codes.sites import SITES, building
from tests.frames.calls import PORTAL, PORTAL_STIFFNESS, G
from tests.pushover.curves import IDEALIZATIONS
from tests.replies import accepted, member, refused, warning_codes
from tests.sdof.motions import HALF_SINE, SPIKE, STEP

approx = pytest.approx

ELASTIC = "spectra/elastic"
STEEL_FRAME = {**SITES["iran-2800-4"], **building(20, 5), "system": "steel-smf", "period": 1.2}
DRIFTS = {"drifts": [0.005] * 5}
NEGATED_AND_SHIFTED = {
    "displacement": [0.001, -0.019, -0.059, -0.119],
    "base_shear": [0, -400, -600, -600],
    "idealization": "equal-energy",
}


def send(client, route, request):
    """A query, a file, or the fields as JSON."""
    if request is None:
        return client.get(f"/v1/{route}")
    return client.post(f"/v1/{route}", **{"data" if isinstance(request, str) else "json": request})


def motion(record, **fields):
    return {"acceleration": record.acceleration.tolist(), "dt": record.dt, **fields}


def psa(*values):
    return {"spectra.0.psa": approx(values, abs=1e-4)}


def n2(period):
    """100 t that yield at 2 m/s², under 6 m/s² on a plateau that ends at 0.6 s."""
    # Ground C of Eurocode 8 has S = 1.15, and its plateau starts at 0.2 s.
    ag = 6 / G / 1.15 / (1 + 1.5 * min(period / 0.2, 1))
    yields_at = 2 * (period / (2 * math.pi)) ** 2
    curve = {"displacement": [0, yields_at, 20 * yields_at], "base_shear": [0, 200, 200]}
    site = {"code": "ec8-2004", "ag": ag, "ground_type": "C"}
    return {**curve, **site, "weights": [100 * G], "method": "n2"}


ANSWERS = {
    "numbers that run together": (
        "records/process?acceleration_unit=g",
        "NPTS= 2, DT= .01 SEC\n.1000E-01-.2000E-01",
        {"records.0.acceleration": [0.01, -0.02]},
    ),
    "a slip that only stiff oscillators show": (
        ELASTIC,
        motion(SPIKE, periods=[0.01, 0.1]),
        psa(0.3051, 0.3057),
    ),
    "zero or unsorted periods": (
        ELASTIC,
        motion(SPIKE, periods=[0.5, 0, 1]),
        {"periods": [0.5, 0, 1], "spectra.0.psa.1": approx(0.3), "spectra.0.sd.1": 0},
    ),
    "peak after the record ends": (ELASTIC, motion(HALF_SINE, periods=[4]), psa(0.1369)),
    "the default damping": (ELASTIC, motion(STEP, periods=[1]), psa(0.3709)),
    "the damping asked": (ELASTIC, motion(STEP, periods=[1], damping=0.2), psa(0.3053)),
    **{
        f"a curve that is already bilinear, by {name}": (
            f"pushover/idealize?idealization={name}",
            {"displacement": [0, 0.05, 0.2], "base_shear": [0, 500, 500]},
            {
                "yield_displacement": approx(0.05),
                "yield_shear": approx(500),
                "ductility": approx(4),
            },
        )
        for name in IDEALIZATIONS
    },
    "direction and offset": (
        "pushover/idealize",
        NEGATED_AND_SHIFTED,
        {"yield_shear": approx(600), "yield_displacement": approx(0.04), "ductility": approx(3)},
    ),
    "N2": ("pushover/target", n2(0.3), {"target_displacement": approx(0.02280, abs=5e-6)}),
    "its cap": ("pushover/target", n2(0.1), {"target_displacement": approx(0.004559, abs=5e-7)}),
    "one code's ramp in another": (
        "loads/ec8-2004/spectrum?ag=0.3&ground_type=B&q=4&periods=0.075",
        None,
        {"elastic": approx([0.63]), "design": approx([0.2325])},
    ),
    "a branch never tested": (
        "loads/asce7-16/spectrum?sds=1&sd1=0.6&s1=0.5&tl=4&periods=5",
        None,
        {"elastic": approx([0.096])},
    ),
    # Two thirds of an SM1 of 0.3 is just under 0.2 in floating point.
    "rounding at a threshold": (
        "loads/asce7-16/spectrum",
        {"sds": 0.4, "sd1": 2 / 3 * 0.3, "s1": 0.2, "risk_category": "II"},
        {"sdc": "D"},
    ),
    "the cap on a period for strength": (
        "loads/iran-2800-4/static",
        STEEL_FRAME,
        {"period": approx(0.9457, abs=5e-5)},
    ),
    "its exception for drift": ("loads/iran-2800-4/drift", STEEL_FRAME | DRIFTS, {"period": 1.2}),
    "the exception to that": (
        "loads/iran-2800-4/drift?importance=1.4",
        STEEL_FRAME | DRIFTS,
        {"period": approx(0.9457, abs=5e-5)},
    ),
    "the smallest model": (
        "frames/modal",
        {"frame": PORTAL},
        {"modes.period": approx([2 * math.pi * math.sqrt(400 / G / PORTAL_STIFFNESS)], rel=0.01)},
    ),
}
REFUSALS = {
    "a header trusted over the data": (
        "records/measures",
        "NPTS= 6, DT= .01 SEC\n.1 .2 .1 -.1 -.2\n",
        "file",
        "announces 6 values, but there are 5",
    ),
    "an absurd unit": (
        "records/measures?dt=0.01&acceleration_unit=g",
        "0\n250\n0\n",
        "acceleration_unit",
        "cm/s2",
    ),
    "a fit with no optimum": (
        "fragility/stripes",
        {"im": [1, 2, 3, 4, 5], "analyses": [20] * 5, "exceedances": [0, 0, 20, 20, 20]},
        "exceedances",
        "not identifiable",
    ),
    "a storey that would stop the solver": (
        "frames/modal",
        {"frame": PORTAL | {"heights": [3, 0]}},
        "frame.heights",
        "Value 2",
    ),
    "one comma, two meanings": (
        f"{ELASTIC}?periods=0,05",
        motion(SPIKE),
        "periods",
        "decimal=comma",
    ),
    "a misspelt field": (f"{ELASTIC}?dampng=0.02", motion(SPIKE), "dampng", "damping?"),
    "a repeated field": (f"{ELASTIC}?damping=0.02&damping=0.1", None, "damping", "twice"),
}


@pytest.mark.parametrize(("route", "request_", "expected"), ANSWERS.values(), ids=ANSWERS)
def test_the_right_answer(client, route, request_, expected):
    reply = accepted(send(client, route, request_))
    assert {path: member(reply, path) for path in expected} == expected


@pytest.mark.parametrize(("route", "request_", "field", "cause"), REFUSALS.values(), ids=REFUSALS)
def test_a_refusal_with_its_cause(client, route, request_, field, cause):
    assert cause in refused(send(client, route, request_), field)


def test_one_motion_in_any_unit_has_one_spectrum(client):
    spectra = []
    for unit, peak in (("g", 0.1), ("m/s2", 0.980665), ("cm/s2", 98.0665)):
        fields = {"acceleration": [0, peak, 0], "acceleration_unit": unit, "dt": 0.01}
        reply = accepted(send(client, f"{ELASTIC}?periods=0;0.1;1", fields))
        spectra.append(reply["spectra"][0]["psa"])
    assert spectra == [approx([0.1, *spectra[0][1:]])] * 3


def test_sd_at_constant_ductility_is_the_peak_and_the_contract_says_so(client):
    reply = accepted(
        send(client, "spectra/ductility", motion(HALF_SINE, periods=[1], ductility=[4]))
    )
    (spectrum,) = reply["spectra"]
    yields_at = spectrum["cy"][0] * G / (2 * math.pi) ** 2
    assert spectrum["sd"] == approx([4 * yields_at], rel=0.01)
    schemas = client.get("/openapi.json").json["components"]["schemas"].values()
    tables = [each["properties"] for each in schemas if "c_mu" in each.get("properties", ())]
    assert {"peak" in table["sd"]["description"] for table in tables if "sd" in table} == {True}


def test_a_curve_that_is_turned_and_moved_says_so(client):
    reply = accepted(send(client, "pushover/idealize", NEGATED_AND_SHIFTED))
    assert warning_codes(reply) >= {"sign-reversed", "offset-removed"}


def test_nrml_has_the_mean_and_deviation_not_the_median_and_beta(client):
    response = send(client, "fragility/states?medians=0.5&betas=0.6&im_period=1&format=nrml", None)
    found = ElementTree.fromstring(response.data).find(".//{*}params").attrib
    assert (float(found["mean"]), float(found["stddev"])) == approx((0.5986, 0.3941), abs=5e-5)


def test_crossing_fragilities_give_no_negative_probability(client):
    fields = {"medians": [0.3, 0.5], "betas": [0.3, 0.8], "im": [0.15, 0.4]}
    reply = accepted(send(client, "fragility/states", fields))
    chances = np.array([state["state_probability"] for state in reply["states"]])
    assert chances[:, 0] == approx([1 - 0.06617, 0, 0.06617], abs=1e-4)
    assert chances.sum(axis=0) == approx(1)
    assert (chances >= 0).all()
    (warning,) = reply["warnings"]
    assert warning["code"] == "crossing-fragilities"
    assert "below 0.221 g" in warning["message"]
