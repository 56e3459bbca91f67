import csv

import numpy as np
import pytest

from tests.readers.files import peer, zipped
from tests.replies import accepted, refused, warning_codes
from tests.sdof.motions import SPIKE, noise

SPIKE_FIELDS = {"acceleration": SPIKE.acceleration.tolist(), "dt": 0.02}
NOISE_FIELDS = {"acceleration": noise(1).acceleration.tolist(), "dt": 0.02}


def spectra(client, route, **fields):
    return accepted(client.post(f"/v1/spectra/{route}", json=fields))


def test_us_units_give_inches(client):
    (metric,) = spectra(client, "elastic", **SPIKE_FIELDS)["spectra"]
    (us,) = spectra(client, "elastic", units="us", **SPIKE_FIELDS)["spectra"]
    assert us["psa"] == metric["psa"]
    for name in ("sd", "psv", "sv"):
        assert us[name] == pytest.approx(np.array(metric[name]) / 0.0254)


def test_spectra_come_by_record_then_damping_then_level(client):
    reply = spectra(
        client, "ductility", records="p695-ff01", damping=[0.1, "2%"], ductility=[4, 2], periods=[1]
    )
    assert [(row["record"], row["damping"], row["ductility"]) for row in reply["spectra"]] == [
        (record, damping, ductility)
        for record in ("p695-ff01-1", "p695-ff01-2")
        for damping in (0.1, 0.02)
        for ductility in (4, 2)
    ]


def test_the_ratios_of_a_ductility_spectrum_agree_with_the_elastic_one(client):
    fields = NOISE_FIELDS | {"periods": [0.3, 1.5]}
    (elastic,) = spectra(client, "elastic", **fields)["spectra"]
    (row,) = spectra(client, "ductility", ductility=4, **fields)["spectra"]
    assert np.multiply(row["cy"], row["r_mu"]) == pytest.approx(elastic["psa"])
    assert np.divide(row["sd"], elastic["sd"]) == pytest.approx(row["c_mu"])
    assert np.multiply(row["c_mu"], row["r_mu"]) == pytest.approx(4)


def test_strength_spectra_agree_with_one_oscillator(client):
    fields = NOISE_FIELDS | {"model": "Clough", "hardening": "3%"}
    (row,) = spectra(client, "strength", r=3, periods=[0.7], **fields)["spectra"]
    request = fields | {"period": 0.7, "cy": row["cy"][0]}
    reply = accepted(client.post("/v1/sdof/response", json=request))
    assert reply["ductility"] == pytest.approx(row["ductility"][0], rel=5e-3)
    assert reply["peak_displacement"] == pytest.approx(row["sd"][0], rel=5e-3)
    assert len({len(column) for column in reply["history"].values()}) == 1


def test_statistics_are_those_of_the_spectra(client):
    reply = spectra(client, "elastic", records="p695-far-field", periods=[0, 0.5, 3])
    psa = np.array([row["psa"] for row in reply["spectra"]])
    (statistics,) = reply["statistics"]
    assert statistics["count"] == len(psa) == 44
    assert statistics["mean"] == pytest.approx(psa.mean(axis=0))
    assert statistics["dispersion"] == pytest.approx(np.log(psa).std(axis=0, ddof=1))
    for name, percent in (("p16", 16), ("median", 50), ("p84", 84)):
        assert statistics[name] == pytest.approx(np.percentile(psa, percent, axis=0))


def test_one_request_compares_the_components_of_a_near_fault_set(client):
    fields = {"records": "p695-near-pulse", "periods": [2], "ductility": 4, "hardening": 0.03}
    both = spectra(client, "ductility", damping=[0.02, 0.2], **fields)["statistics"]
    normal = spectra(client, "ductility", damping=0.2, component="fault-normal", **fields)
    by_key = {(row["quantity"], row["component"], row["damping"]): row for row in both}
    assert len(by_key) == 3 * 3 * 2
    assert by_key["r_mu", "fault-normal", 0.2]["mean"] == normal["statistics"][0]["mean"]


def test_the_pulse_is_in_the_fault_normal_component(client):
    reply = spectra(client, "elastic", records="p695-near-pulse", periods=[2, 3])
    means = {row["component"]: np.array(row["mean"]) for row in reply["statistics"]}
    assert (means["fault-normal"] > 1.2 * means["fault-parallel"]).all()


def test_a_long_calculation_cut_by_period_keeps_its_order(client):
    periods = np.random.default_rng(0).permutation(np.geomspace(0.05, 5, 100)).tolist()
    fields = {"records": "p695-ff19-1", "r": 2, "model": "clough"}
    whole = spectra(client, "strength", periods=periods, **fields)["spectra"][0]["ductility"]
    ends = spectra(client, "strength", periods=periods[::33], **fields)["spectra"][0]["ductility"]
    assert whole[::33] == ends


def test_built_in_pairs_are_found_and_can_be_named(client):
    found = spectra(client, "rotd", records=["p695-ff01", "p695-ff15"], periods=[1])
    named = spectra(
        client, "rotd", records="p695-far-field", pairs="p695-ff15-1,p695-ff15-2", periods=[1]
    )
    assert found["spectra"][1] == named["spectra"][0]
    assert found["statistics"][0]["count"] == 2


def test_csv_has_a_row_for_each_record_and_period(client):
    text = client.get("/v1/spectra/elastic?records=p695-ff01&periods=0.5,1&format=csv").text
    rows = list(csv.DictReader(text.splitlines()))
    reply = spectra(client, "elastic", records="p695-ff01", periods=[0.5, 1])
    assert [(row["record"][-1], row["periods (s)"]) for row in rows] == [
        ("1", "0.5"), ("1", "1"), ("2", "0.5"), ("2", "1"),
    ]  # fmt: skip
    assert float(rows[2]["psa (g)"]) == pytest.approx(reply["spectra"][1]["psa"][0], rel=1e-14)


def test_a_parameter_of_another_model_is_not_dropped_in_silence(client):
    reply = spectra(client, "strength", r=2, periods=[1], pinch_x=0.9, **NOISE_FIELDS)
    assert "unused-field" in warning_codes(reply)


def test_a_collapse_is_reported(client):
    softening = {"model": "clough", "capping_ductility": 2, "softening": 0.5}
    request = NOISE_FIELDS | softening | {"period": 0.5, "cy": 0.01}
    reply = accepted(client.post("/v1/sdof/response", json=request))
    assert (reply["collapsed"], reply["residual_displacement"]) == (True, None)
    assert "collapse" in warning_codes(reply)


@pytest.mark.parametrize(
    ("query", "field", "cure"),
    [
        ("spectra/elastic?periods=1", "records", "Upload a file"),
        ("spectra/elastic?records=p695-farfield", "records", "Did you mean p695-far-field"),
        ("spectra/elastic?records=p695-ff01&component=fault-normal", "component", "first"),
        ("spectra/elastic?records=p695-ff01&acceleration=0,1.5&dt=0.1", "records", "Send one"),
        ("spectra/elastic?records=p695-ff01&dt=0.1", "dt", "Leave it out"),
        ("spectra/elastic?records=p695-ff01&damping=5", "damping", "0.05"),
        ("spectra/elastic?records=p695-ff01&periods=-1", "periods", "at least 0"),
        ("spectra/elastic?records=p695-ff01&periods=1e-7", "periods", "0.0001"),
        ("spectra/elastic?acceleration=0,0.1", "dt", "Give dt"),
        ("spectra/elastic?acceleration=0.1&dt=0.01", "acceleration", "whole record"),
        ("spectra/elastic?acceleration=0.0,250&dt=0.01", "acceleration_unit", "cm/s2"),
        ("spectra/ductility?records=p695-ff01&ductility=2&periods=0", "periods", "above 0"),
        ("spectra/ductility?records=p695-ff01&ductility=0.5", "ductility", "at least 1"),
        ("spectra/ductility?acceleration=0.0,0,0&dt=0.01&ductility=2", "acceleration", "at rest"),
        ("spectra/ductility?records=p695-far-field&ductility=2&periods=0.0001", "periods", "CPU"),
        ("spectra/rotd?records=p695-ff01-1", "pairs", "both horizontal"),
        ("spectra/rotd?records=p695-ff01-1,p695-ff11-1", "pairs", "one time step"),
        ("sdof/response?records=p695-ff01&period=1&cy=0.1", "record", "p695-ff01-2"),
        ("sdof/response?records=p695-ff01-1&period=0&cy=0.1", "period", "above 0"),
        (
            "sdof/response?records=p695-ff01-1&period=1&cy=0.1&softening=1",
            "capping_ductility",
            "cap",
        ),
    ],
)
def test_refusals_name_the_field_and_the_cure(client, query, field, cure):
    assert cure in refused(client.get(f"/v1/{query}"), field)


def test_one_component_twice_is_no_pair(client):
    both = zipped({"first.AT2": peer(), "copy.AT2": peer()})
    assert "right angles" in refused(client.post("/v1/spectra/rotd", data=both), "pairs")
