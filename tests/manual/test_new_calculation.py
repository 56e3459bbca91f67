"""The calculation that docs/architecture.md adds gets all that the page promises."""

import math

import pytest

from api import contract
from service.app import create_app
from service.settings import Settings
from tests.manual.blocks import Runner, blocks_for

ROUTE = "/v1/period/sdof"
# 1,000 t on 4π² MN/m swing once a second.
ONE_SECOND = {"weight": 9806.65, "stiffness": 4000 * math.pi**2}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    (block,) = blocks_for(Runner.APP)
    exec(block.code, declared := {})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(contract, "BLUEPRINTS", (declared["blp"],))
        return create_app(Settings(data_dir=tmp_path_factory.mktemp("data"))).test_client()


def test_it_answers_get_and_post_with_its_step(extended):
    reply = extended.get(ROUTE, query_string=ONE_SECOND).json
    assert reply == extended.post(ROUTE, json=ONE_SECOND).json
    assert [reply["period"], reply["steps"][0]["value"]] == pytest.approx([1, 1])


def test_it_has_units_one_value_and_csv(extended):
    in_kips = {"weight": 386.0886, "stiffness": 4 * math.pi**2, "units": "us", "field": "period"}
    assert float(extended.post(ROUTE, json=in_kips).text) == pytest.approx(1)
    assert "period,1,s" in extended.post(f"{ROUTE}?format=csv", json=ONE_SECOND).text


def test_it_refuses_by_field(extended):
    response = extended.post(ROUTE, json=ONE_SECOND | {"weight": -1})
    assert (response.status_code, response.json["errors"][0]["field"]) == (422, "weight")


def test_it_is_in_the_contract_and_can_be_a_job(extended):
    assert extended.get("/openapi.json").json["paths"][ROUTE].keys() >= {"get", "post"}
    job = extended.post(ROUTE, json=ONE_SECOND, headers={"Prefer": "respond-async"})
    assert job.status_code == 202
