"""The routes, fields, settings and files that the manual names in running text."""

import re
from collections import defaultdict
from dataclasses import fields
from fnmatch import fnmatch
from urllib.parse import parse_qsl

import pytest

from api.limits import Limits
from service.settings import Settings
from tests.live_server import ROOT
from tests.manual.pages import spans

FOLDERS = (".ci", "api", "benchmarks", "compute", "docs", "examples", "k8s", "service", "tests")
SETTINGS = {f"LARZEH_{each.name.upper()}": each for each in fields(Settings) if each.type != Limits}
SETTINGS |= {f"LARZEH_MAX_{each.name.upper()}": each for each in fields(Limits)}
OUTSIDE_V1 = r"/(docs|healthz|readyz|metrics|openapi\.json|workbook\.xlsx)?"


@pytest.fixture(scope="module")
def contract(client):
    return client.get("/openapi.json").json


@pytest.fixture(scope="module")
def choices(contract):
    """For each field or member of the contract, the values that it lists: none where it is open."""
    found = defaultdict(set)

    def walk(node):
        if isinstance(node, dict):
            named = {node["name"]: node["schema"]} if "in" in node and "schema" in node else {}
            for name, schema in (node.get("properties", {}) | named).items():
                found[name] |= set(map(str, schema.get("enum", ())))
            node = list(node.values())
        for child in node if isinstance(node, list) else ():
            walk(child)

    walk(contract)
    return dict(found)


@pytest.mark.parametrize("span", spans(r"(GET |POST |DELETE )?/v1/.*"))
def test_a_route_is_in_the_contract(contract, span):
    """tests/contract runs the example of each. `*` and `...` stand for a group."""
    method, _, path = span.lower().rpartition(" ")
    pattern = re.sub(r"\{\w+\}|\.\.\.", "*", path)
    offered = [methods for route, methods in contract["paths"].items() if fnmatch(route, pattern)]
    assert any(not method or method in methods for methods in offered)


@pytest.mark.parametrize("span", spans(rf"GET /v1/(?!jobs).*|/v1/(limits|records)|{OUTSIDE_V1}"))
def test_a_whole_request_is_answered(client, span):
    assert client.get(span.removeprefix("GET ").format(code="asce7-22")).status_code == 200


@pytest.mark.parametrize("span", spans(r"[a-z_]+=(?!True)[a-z0-9][\w.,&=-]*"))
def test_a_field_takes_the_value_shown(choices, span):
    for name, value in parse_qsl(span):
        assert value in choices[name] or not choices[name]
        if name == "field":
            assert set(re.findall(r"[a-z_]\w*", value)) <= choices.keys()


@pytest.mark.parametrize("span", spans(rf"({'|'.join(FOLDERS)})/[\w./-]*"))
def test_a_file_exists(span):
    assert (ROOT / span).exists()


def test_the_settings_are_those_of_the_service():
    of_clients = {"LARZEH_API_KEY"}
    assert set(spans(r"LARZEH_(?!TEST_)[A-Z_]+")) - of_clients == SETTINGS.keys()


def test_a_default_that_is_a_number_is_the_one_in_force():
    page = (ROOT / "docs/operations.md").read_text("utf-8")
    rows = re.findall(r"^\| (`LARZEH.*?) \| (.*?) \|", page, re.MULTILINE)
    shown = {
        name.strip("`"): default.strip("`").replace(",", "")
        for names, defaults in rows
        for name, default in zip(names.split(", "), defaults.split(", "), strict=False)
    }
    for name, setting in SETTINGS.items():
        if isinstance(setting.default, int | float):
            assert float(shown[name].replace("none", "0")) == setting.default, name
