"""Requests, refusals, and the replies that pass between routes."""

import io
import json

import numpy as np
import pytest

from api.routes.design import brbf, cable, spsw
from api.routes.frames.blueprint import EXAMPLE_FRAME, EXAMPLE_MOTION
from tests.frames.calls import COLUMN_MOMENT, PORTAL, PORTAL_STIFFNESS, E, G, analysed, example
from tests.replies import accepted, refused, warning_codes

MODAL = "/v1/frames/modal"


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"colums": ["IPE300"]}, "frame.colums", "Did you mean columns?"),
        ({"beams": ["IPE333"]}, "frame.beams", "IPE330"),
        ({"beams": ["RC300x500-8d20"]}, "frame.concrete", "fc"),
        ({"beams": ["RC300x300-20d32"]}, "frame.beams", "18%"),
        ({"weights": [1e6]}, "frame", "buckles"),
        ({"bracing": {"type": "cabel"}}, "frame.bracing.type", "Did you mean cable?"),
        ({"bracing": {"type": "cable", "diameter": 0.014}}, "frame.bracing.diameter", "unit"),
        ({"bracing": {"type": "cable", "diameter": 9, "bays": [2]}}, "frame.bracing.bays", "1 to"),
        ({"bracing": {"design": {}}}, "frame.bracing.design", "whole reply"),
    ],
)
def test_a_refusal_names_the_path(client, changes, field, words):
    assert words in refused(client.post(MODAL, json={"frame": EXAMPLE_FRAME | changes}), field)


def test_a_bare_frame_is_a_file_and_a_misspelt_field_is_not(client):
    direct = accepted(client.post(MODAL, json={"frame": EXAMPLE_FRAME}))
    assert accepted(client.post(MODAL, json=EXAMPLE_FRAME))["modes"] == direct["modes"]
    assert "Did you mean frame?" in refused(client.post(MODAL, json={"fram": {}}), "fram")


def test_a_file_keeps_its_own_units(client):
    direct = accepted(client.post(MODAL, json={"frame": EXAMPLE_FRAME}))
    file = io.BytesIO(json.dumps({"frame": EXAMPLE_FRAME, "units": "si"}).encode())
    uploaded = accepted(client.post(MODAL, data={"frame": (file, "f.json"), "units": "us"}))
    assert uploaded["modes"] == direct["modes"]


@pytest.mark.parametrize(
    ("route", "module", "field", "column"),
    [("brbf", brbf, "core_areas", "core_area"), ("spsw", spsw, "plates", "plate")],
)
def test_a_design_reply_is_bracing(client, route, module, field, column):
    design = accepted(client.post(f"/v1/design/{route}", json=module.EXAMPLE))
    frame = PORTAL | {"heights": design["inputs"]["heights"], "bracing": design}
    bracing = analysed(client, "modal", frame)["inputs"]["frame"]["bracing"]
    assert bracing[field] == pytest.approx(design["storeys"][column])


def test_designed_cables_add_their_stiffness(client):
    design = accepted(client.post("/v1/design/cable", json=cable.EXAMPLE | {"bay": 6, "height": 4}))
    bare, braced = (
        analysed(client, "modal", PORTAL | more)["modes"]["period"][0]
        for more in ({}, {"bracing": {"design": design}})
    )
    expected = 1 + design["taut_stiffness"] / PORTAL_STIFFNESS
    assert (bare / braced) ** 2 == pytest.approx(expected, rel=0.005)


def test_a_bracing_file_keeps_its_own_units(client):
    in_feet = {"units": "us", "diameter": 14 / 25.4, "bay": 6 / 0.3048, "height": 4 / 0.3048}
    design = client.post("/v1/design/cable", json=in_feet).data
    parts = {"frame": json.dumps(PORTAL), "bracing": (io.BytesIO(design), "cable.json")}
    (period,) = accepted(client.post(MODAL, data=parts))["modes"]["period"]
    one_cable = E * np.pi * 0.007**2 * 6**2 / np.hypot(6, 4) ** 3
    assert 400 / G * (2 * np.pi / period) ** 2 == pytest.approx(
        PORTAL_STIFFNESS + one_cable, rel=0.01
    )


def test_one_x_over_three_storeys_holds_the_roof_until_it_breaks(client):
    cables = {"type": "cable", "diameter": 8, "prestress": 0.6, "storeys_per_brace": 3}
    # Loaded at the roof alone, and so wide that the columns hardly stretch.
    frame = PORTAL | {"heights": [4] * 3, "bays": [18], "weights": [0.01, 0.01, 400]}
    bare, braced = (
        analysed(client, "pushover", frame | more, roof_drift=0.01)
        for more in ({}, {"bracing": cables})
    )
    length, area = np.hypot(18, 12), np.pi * 0.004**2
    added = (braced["base_shear"][1] - bare["base_shear"][1]) / bare["displacement"][1]
    assert added == pytest.approx(2 * E * area * 18**2 / length**3, rel=0.02)
    stretch = 0.4 * 635e3 * 0.008**2 * length / (E * area)
    assert braced["levels"]["level"][0] == "rupture"
    assert braced["levels"]["displacement"][0] == pytest.approx(stretch * length / 18, rel=0.02)
    assert "cable-ruptures" in warning_codes(braced)
    fit = accepted(client.post("/v1/pushover/idealize", data=json.dumps(braced)))
    assert "member-fails-first" in warning_codes(fit)
    fragility = "/v1/fragility/pushover?method=spo2ida&resamples=100"
    assert "member-fails-first" in warning_codes(
        accepted(client.post(fragility, data=json.dumps(braced)))
    )


def test_an_assessment_takes_the_building_of_a_pushed_frame(client):
    pushed = analysed(client, "pushover", EXAMPLE_FRAME)
    site = "code=iran-2800-4&a=0.3&soil=III&system=steel-imf"
    route = f"/v1/assessments?{site}&fragility_method=spo2ida&resamples=100&units=tonf"
    reply = accepted(client.post(route, data=json.dumps(pushed)))
    loads = reply["loads"]["inputs"]
    assert loads["heights"] == EXAMPLE_FRAME["heights"]
    assert np.multiply(loads["weights"], G) == pytest.approx(EXAMPLE_FRAME["weights"])
    for stage in ("loads", "r_factor", "target", "fragility"):
        assert reply[stage]["inputs"]["period"] == pytest.approx(pushed["period"])

    own = accepted(client.post(f"{route}&heights=3,3&weights=50,40", data=json.dumps(pushed)))
    assert own["loads"]["inputs"]["weights"] == [50, 40]
    assert "period" not in own["loads"]["inputs"]


def test_a_column_of_fibres_is_watched_for_buckling(client):
    braces = {"type": "brb", "configuration": "diagonal", "core_areas": 3000}
    frame = PORTAL | {"columns": ["IPE200"], "pinned_bays": [1], "bracing": braces}
    reply = analysed(client, "pushover", frame, roof_drift=0.005)
    at = reply["levels"]["level"].index("buckling")
    # 0.877 of Euler's load, with the weak-axis inertia of the tables, on a lever of 6 m over 4 m.
    buckling = 0.877 * np.pi**2 * E * 142.4e-8 / 4**2
    assert reply["levels"]["base_shear"][at] == pytest.approx(buckling * 6 / 4, rel=0.02)
    assert "column-buckles" in warning_codes(reply)


def test_a_push_passes_a_hinge_that_softens_steeply(client):
    reply = analysed(client, "pushover", EXAMPLE_FRAME | {"columns": ["BOX600x2"]})
    assert reply["stopped"] == "strength-lost"


def test_a_slender_section_is_named(client):
    reply = analysed(client, "modal", PORTAL | {"columns": ["BOX400x4"]})
    assert warning_codes(reply) == {"slender-section"}


def test_a_concrete_wall_frame_is_shaken_through_cracking_and_yield(client):
    frame = example("concrete-wall-6") | {"heights": [4], "weights": [2000]}
    frame["bracing"] |= {"plates": [1]}
    pulse = {"acceleration": [0, 0.9, 0, -0.9, 0, 0.9, 0], "dt": 0.1, "time_step": 0.01}
    records = analysed(client, "history", frame, **pulse)["records"]
    pushed = analysed(client, "pushover", frame, roof_drift=0.02)
    (roof,) = records["roof_displacement"]
    assert records["stopped"] == ["completed"]
    assert roof > 2 * pushed["first_yield_displacement"]


def test_a_beam_that_yields_under_gravity_is_named(client):
    frame = EXAMPLE_FRAME | {"beam_loads": [30, 75]}
    assert "yields-under-gravity" in warning_codes(
        analysed(client, "pushover", frame, roof_drift=0.001)
    )


def test_a_pushover_reply_feeds_the_other_routes(client):
    pushed = analysed(client, "pushover", EXAMPLE_FRAME)
    assert pushed["levels"]["level"][:4] == ["yield", "IO", "LS", "CP"]
    assert pushed["base_shear"][-1] < 0.8 * pushed["peak_shear"]
    for path in (
        "pushover/idealize",
        "pushover/r-factor?design_shear=100",
        "pushover/target?code=ec8-2004&ag=0.3&ground_type=C&units=us",
        "fragility/pushover?method=spo2ida&drift_limits=0.02",
    ):
        reply = accepted(client.post(f"/v1/{path}", data=json.dumps(pushed)))
        assert reply["inputs"]["mode_shape"] == pytest.approx(pushed["storeys"]["mode_shape"])


@pytest.mark.parametrize("pattern", ["code", "mode", "uniform", "srss", "adaptive", "modal"])
def test_any_pattern_finds_the_mechanism_of_the_lowest_storey(client, pattern):
    frame = PORTAL | {"heights": [4, 4]}
    reply = analysed(client, "pushover", frame, pattern=pattern, roof_drift=0.025)
    assert reply["peak_shear"] == pytest.approx(COLUMN_MOMENT, rel=0.005)
    assert (reply["hinges"]["member"][0], reply["hinges"]["storey"][0]) == ("column", 1)


def test_one_storey_needs_the_strength_of_one_oscillator(client):
    frame = PORTAL | {"hardening": 0.03}
    fields = {"ductility": [2], "collapse_drift": 0.05, "collapse_slope": 0, "runs": 10}
    reply = analysed(client, "ida", frame, **fields, **EXAMPLE_MOTION)
    assert reply["mdof"]["mean"] == pytest.approx([1], rel=0.05)
    (runs,) = reply["runs"]
    fell = runs["stopped"].index("collapse-drift")
    assert runs["im"][fell - 1] <= reply["capacities"][0] <= runs["im"][fell]
    assert np.divide(runs["im"][fell], runs["im"][fell - 1]) <= 1.05
