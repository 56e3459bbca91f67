import csv
import io
from xml.etree import ElementTree

import numpy as np
import pytest

from tests.fragility import published
from tests.fragility.calls import BACKBONE, BUILDING, FEW_RECORDS, ask, post
from tests.replies import refused

ONE = {"medians": [0.5], "betas": [0.6], "im_period": 1}
TWO = {"medians": [0.3, 0.5], "betas": [0.3, 0.8], "im_period": 0}


def nrml(client, route, **fields):
    response = post(client, route, **fields, format="nrml")
    assert response.mimetype == "application/xml", response.text
    return ElementTree.fromstring(response.data).find(
        "{http://openquake.org/xmlns/nrml/0.5}fragilityModel"
    )


def pelicun(client, route, **fields):
    response = post(client, route, **fields, format="pelicun")
    assert response.mimetype == "text/csv", response.text
    (row,) = csv.DictReader(io.StringIO(response.text))
    return row


def test_nrml_names_the_intensity_by_its_period(client):
    model = nrml(client, "states", **ONE)
    assert model.find(".//{*}imls").get("imt") == "SA(1.0)"


def test_fragilities_that_cross_only_far_out_give_no_warning(client):
    assert ask(client, "states", **TWO | {"betas": [0.4, 0.41]})["warnings"] == []


@pytest.mark.parametrize(
    ("route", "fields"),
    [
        ("fit", {"capacities": published.BAKER_CAPACITIES, "im_period": 1}),
        ("stripes", published.BAKER_STRIPES | {"im_period": 1}),
        ("cloud", published.CLOUD | {"im_period": 1}),
        ("ida", BACKBONE | {"cy": 0.2, "records": FEW_RECORDS}),
        ("pushover", BUILDING | {"method": "spo2ida", "drift_limits": [0.02, 0.01]}),
    ],
)
def test_every_fragility_exports_in_rising_order(client, route, fields):
    reply = ask(client, route, **fields)
    summary, model, row = (
        reply["summary"],
        nrml(client, route, **fields),
        pelicun(client, route, **fields),
    )
    assert summary["median"] == sorted(summary["median"])
    assert model.find("{*}limitStates").text.split() == summary["name"]
    assert row["Demand-Type"] == f"Peak Spectral Acceleration|{reply['im_period']:.2f}"
    for place, parameters in enumerate(model.findall(".//{*}params")):
        expected = pytest.approx((summary["median"][place], summary["beta"][place]), rel=1e-5)
        mean, deviation = float(parameters.get("mean")), float(parameters.get("stddev"))
        ratio = 1 + (deviation / mean) ** 2
        assert (mean / ratio**0.5, np.log(ratio) ** 0.5) == expected
        assert tuple(float(row[f"LS{place + 1}-Theta_{n}"]) for n in (0, 1)) == expected


def test_a_step_is_exported_in_a_form_that_each_program_can_use(client):
    step = ONE | {"betas": [0]}
    assert 0 < float(nrml(client, "states", **step).find(".//{*}params").get("stddev")) < 0.001
    row = pelicun(client, "states", **step)
    assert (row["LS1-Family"], row["LS1-Theta_0"], row["LS1-Theta_1"]) == ("", "0.5", "")


def test_names_stay_text(client):
    model = nrml(client, "states", **TWO, taxonomy="CR/<b>&", limit_names=["life safety", "<CP>"])
    assert model.find("{*}fragilityFunction").get("id") == "CR/<b>&"
    assert model.find("{*}limitStates").text == "life_safety CP"
    assert model.find(".//{*}imls").get("imt") == "PGA"
    model = nrml(client, "states", **TWO, limit_names=["ایمنی", "فروریزش"])
    assert model.find("{*}limitStates").text == "LS1 LS2"
    assert "ایمنی" in model.find("{*}description").text
    assert pelicun(client, "states", **TWO, taxonomy="=1+1,x")["ID"] == "'=1+1,x"


@pytest.mark.parametrize(
    ("fields", "field"), [({"im_period": None}, "im_period"), ({"taxonomy": 'a"b'}, "taxonomy")]
)
def test_what_cannot_be_exported(client, fields, field):
    refused(post(client, "states", **ONE | fields, format="nrml"), field)
