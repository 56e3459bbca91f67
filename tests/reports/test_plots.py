"""What the plots show, and the files that they become."""

import io
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import numpy as np
import pytest
from marshmallow import Schema
from PIL import Image

from api.fields import Group, Numbers
from api.renderers.plots import plot_of
from api.renderers.plots.chart import Style
from api.renderers.plots.thinning import telling_points
from api.renderers.selection import Member
from api.renderers.view import View
from api.routes import BLUEPRINTS
from compute.quantities import Quantity
from service.jobs.encoding import decode_reply
from tests.assessments.calls import BUILDING, QUICK, ROUTE
from tests.frames.calls import PORTAL, analysed
from tests.live_server import ROOT
from tests.replies import refused

CALCULATIONS = {each.route: each for group in BLUEPRINTS for each in group.calculations}
STATIC = "/v1/loads/iran-2800-4/static"
STOREYS = {"a": 0.3, "soil": "III", "r": 5, "heights": [4, 3], "weights": [2000, 1000]}
HOSTILE = '_$x^{$ <b>&"\x07 地震'
NO_PLOT = ("/v1/relations/", "/v1/records/measures")


def panels(client, route, **fields):
    response = client.post(route, json=fields or CALCULATIONS[route].example)
    assert response.status_code == 200, response.text
    return drawn(route, response.data)


def drawn(route, stored):
    """The panels of a reply as it comes back from storage, and that reply."""
    calculation = CALCULATIONS[route]
    reply = decode_reply(stored, calculation.reply)
    whole = Member("The reply", reply, calculation.reply)
    plot = plot_of(View(route, "", whole, calculation.table, reply["units"]["system"]))
    return [panel for row in plot for panel in row], reply


def labelled(panel, start):
    return next(series for series in panel.series if series.label.startswith(start))


def svg_texts(response):
    assert (response.status_code, response.mimetype) == (200, "image/svg+xml"), response.text
    root = ElementTree.fromstring(response.data)
    return [each.text for each in root.iter("{http://www.w3.org/2000/svg}text")]


def test_every_direct_calculation_has_a_plot_unless_it_gives_only_single_values(client):
    for route, calculation in CALCULATIONS.items():
        if not calculation.always_a_job and not route.startswith("/v1/bim"):
            shown, _ = panels(client, route)
            assert bool(shown) != route.startswith(NO_PLOT), route
            assert all(panel.series and panel.x.label for panel in shown), route


def test_storey_forces_are_drawn_at_their_floors_and_shears_over_their_storeys(client):
    (forces, shears, moments), reply = panels(client, STATIC, **STOREYS)
    low, top = reply["storeys"]["force"]
    assert (list(forces.series[1].x), list(forces.series[1].y)) == ([low, top], [4, 7])
    assert list(shears.series[0].x) == pytest.approx([low + top, low + top, top, top])
    assert list(shears.series[0].y) == [0, 4, 4, 7]
    assert list(moments.series[0].x) == pytest.approx([4 * low + 7 * top, 3 * top, 0])
    assert list(moments.series[0].y) == [0, 4, 7]


def test_an_unstable_storey_is_marked_and_not_left_blank(client):
    soft = STOREYS | {"cd": 5, "stiffnesses": [500, 50000]}
    (drifts, _), _ = panels(client, "/v1/loads/iran-2800-4/drift", **soft)
    assert list(labelled(drifts, "Unstable").y) == [2]


def test_a_failed_check_is_a_bar_of_its_own_colour_past_the_limit(client):
    thin = CALCULATIONS["/v1/design/spsw"].example | {"plates": [1, 1, 1], "plate_step": None}
    (*_, checks), reply = panels(client, "/v1/design/spsw", **thin)
    fails = labelled(checks, "Fails")
    assert [checks.y.names[place] for place in fails.y] == ["Plate strength"]
    assert list(fails.x) == [max(reply["checks"]["plate_strength"]["ratio"])]


def test_a_bilinear_curve_is_its_own_idealization(client):
    curve = {"displacement": [0, 0.1, 0.4], "base_shear": [0, 1000, 1150]}
    (panel,), _ = panels(client, "/v1/pushover/idealize", **curve)
    assert list(labelled(panel, "Idealization").x) == pytest.approx(curve["displacement"])
    assert list(labelled(panel, "Idealization").y) == pytest.approx(curve["base_shear"])


def test_a_suite_is_drawn_by_rising_period_under_its_median_and_spread(client):
    fields = {"records": "p695-near-pulse", "periods": [1, 0.2, 0.5]}
    (panel,), reply = panels(client, "/v1/spectra/elastic", **fields)
    psa = np.array([each["psa"] for each in reply["spectra"]])[:, [1, 2, 0]]
    assert sum(series.style is Style.FAINT for series in panel.series) == 28
    assert list(labelled(panel, "Median").x) == [0.2, 0.5, 1]
    assert labelled(panel, "Median").y == pytest.approx(np.median(psa, axis=0))
    assert panel.bands[0].upper == pytest.approx(np.quantile(psa, 0.84, axis=0))


def test_survivors_lower_the_observed_share_of_collapses(client):
    fields = {"capacities": [0.9, 0.5, 0.7], "survivors": 2, "im_max": 1}
    (panel,), reply = panels(client, "/v1/fragility/fit", **fields)
    assert list(labelled(panel, "Records").x) == [0.5, 0.7, 0.9]
    assert list(labelled(panel, "Records").y) == pytest.approx([0.2, 0.4, 0.6])
    assert list(panel.bands[0].lower) == list(reply["curve"]["lower"])


def test_a_push_of_a_frame_is_drawn_with_its_first_yield(client):
    reply = analysed(client, "pushover", PORTAL, roof_drift=0.03)
    curve, storeys, _ = drawn("/v1/frames/pushover", json.dumps(reply).encode())[0]
    first = labelled(curve, "First yield")
    assert (first.x, first.y) == (reply["first_yield_displacement"], reply["first_yield_shear"])
    assert storeys.series[0].x[-1] == pytest.approx(0.03, rel=0.01)


def test_the_shaking_of_a_frame_is_drawn_by_storey_and_by_intensity(client):
    def example(name):
        route = f"/v1/frames/{name}"
        reply = analysed(client, name, **CALCULATIONS[route].example)
        return drawn(route, json.dumps(reply).encode())

    (drifts, _, accelerations), history = example("history")
    assert list(drifts.series[0].x) == list(history["responses"][0]["drift_ratio"])
    assert accelerations.x.label == "Acceleration (g)"
    (curves,), ida = example("ida")
    assert list(curves.series[0].y) == list(ida["curves"][0]["im"])
    assert curves.x.label == "Peak storey drift ratio"


def test_the_floors_of_a_model_are_drawn_with_the_roof_on_top(client):
    reply = client.post("/v1/bim/storeys", data=(ROOT / "examples/building.ifc").read_bytes())
    (panel,), model = drawn("/v1/bim/storeys", reply.data)
    bars = labelled(panel, "Elements")
    weights = {panel.y.names[row]: weight for row, weight in zip(bars.y, bars.x, strict=True)}
    assert weights == dict(zip(model["names"], model["self_weights"], strict=True))
    assert panel.y.names[0] == "Roof"


def test_a_route_with_no_plot_of_its_own_gets_one_from_its_main_table():
    columns = {"time": Numbers("", Quantity.TIME), "force": Numbers("", Quantity.FORCE)}
    table = {"time": np.array([0.0, 1.0]), "force": np.array([5.0, 7.0])}

    def default(name):
        declared = Schema.from_dict({name: Group("", Schema.from_dict(columns))})()
        return plot_of(View("/new", "", Member("", {name: table}, declared), [name], "us"))

    ((history,),), ((_, by_storey),) = default("history"), default("storeys")
    assert (history.x.label, history.y.label) == ("Time (s)", "Force (kip)")
    assert (list(by_storey.series[0].x), list(by_storey.series[0].y)) == ([5, 7], [1, 2])


def test_axes_carry_the_units_of_the_request(client):
    texts = svg_texts(client.post(f"{STATIC}?format=svg&units=us", json=STOREYS))
    assert {"Elevation (ft)", "Force (kip)", "Moment (kip-ft)"} <= set(texts)


@pytest.mark.filterwarnings("error")
def test_names_stay_text_in_any_script(client, caplog):
    fields = {"medians": [0.3, 0.6], "betas": [0.4, 0.4], "limit_names": [HOSTILE, "فروریزش"]}
    texts = svg_texts(client.post("/v1/fragility/states?format=svg", json=fields))
    assert {HOSTILE.replace("\x07", " "), "فروریزش"} <= set(texts)
    response = client.post("/v1/fragility/states?format=png", json=fields)
    assert (response.mimetype, Image.open(io.BytesIO(response.data)).width) == ("image/png", 1152)
    assert not [record for record in caplog.records if record.name.startswith("matplotlib")]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "query",
    [
        "spectra/elastic?acceleration=0,0,0&dt=0.01&periods=0",
        "spectra/fourier?acceleration=0,0,0&dt=0.01",
        "fragility/risk?median=1&beta=0&k0=1e-4&k1=20&k2=20",
        "fragility/ida?period=1&cy=0.2&fracture_ductility=5&records=p695-ff01-1&im_max=0.1",
    ],
)
def test_a_degenerate_reply_is_still_drawn(client, query):
    assert svg_texts(client.get(f"/v1/{query}&format=svg"))


def test_threads_draw_the_same_bytes_as_one_caller(app):
    def draw(case):
        query = {"format": case[0], "importance": case[1]}
        return app.test_client().post(STATIC, json=STOREYS, query_string=query).data

    cases = [("svg", 1), ("png", 1.2), ("svg", 1.4)]
    alone = list(map(draw, cases))
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(draw, cases)) == alone
    assert len(set(alone)) == 3


def test_thinning_keeps_every_peak_and_bounds_the_file(client):
    noise = np.random.default_rng(1).normal(size=300_000) / 10
    kept = telling_points(1000, np.arange(len(noise), dtype=float), noise)
    assert len(kept) <= 1002
    assert {0, noise.argmin(), noise.argmax(), len(noise) - 1} <= set(kept)
    motion = {"acceleration": noise.tolist(), "dt": 0.005}
    response = client.post("/v1/records/process?format=svg", json=motion)
    assert svg_texts(response)
    assert len(response.data) < 400_000


def test_field_picks_a_stage_of_an_assessment_and_nothing_else(client):
    texts = svg_texts(client.post(f"{ROUTE}?format=svg&field=target", json=BUILDING | QUICK))
    assert "Target displacement by asce41" in texts
    assert "Floor forces" not in texts
    wrong = client.post(f"{ROUTE}?format=svg&field=risk", json=BUILDING | QUICK)
    assert "loads, r_factor, target, fragility)" in refused(wrong, "field")
    assert refused(client.post(f"{STATIC}?format=png&field=storeys", json=STOREYS), "field")


@pytest.mark.parametrize("url", ["relations/r-mu?period=1&ductility=3&", "codes?", "records?"])
def test_a_reply_with_nothing_to_draw_is_refused(client, url):
    assert "format=html" in refused(client.get(f"/v1/{url}format=png"), "format")


def test_matplotlib_loads_on_first_use_and_needs_no_home_folder(tmp_path):
    script = """
import sys
from service.environment import prepare_numerics
from service.settings import Settings
prepare_numerics(Settings.from_environment().data_dir)
from api.renderers.plots import chart, picture
import api.renderers.formats
assert "matplotlib" not in sys.modules
picture([[chart.Panel("", chart.Axis(""), chart.Axis(""), [])]], "png")
assert "matplotlib.pyplot" not in sys.modules
"""
    (tmp_path / "home").touch()  # a file, so that not even root can make a folder in it
    kept = {name: text for name, text in os.environ.items() if not name.startswith(("MPL", "XDG"))}
    folders = {"HOME": str(tmp_path / "home"), "LARZEH_DATA_DIR": str(tmp_path / "data")}
    result = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, env=kept | folders, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stderr
    assert "MPLCONFIGDIR" not in result.stderr
    assert list((tmp_path / "data" / "matplotlib").glob("fontlist*"))
