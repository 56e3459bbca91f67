"""The committed openapi.yaml against the running app."""

import csv
import re

import pytest
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate

from tests.contract.spec import SPEC, as_text, json_content
from tests.replies import accepted, refused

POSTED = [path for path, item in SPEC["paths"].items() if "post" in item]
# A model has no form as JSON, so tests/bim holds its route to the contract.
# A frame has no form as a query, so tests/frames runs those routes.
CALCULATIONS = [path for path in POSTED if not path.startswith(("/v1/bim/", "/v1/frames/"))]
LISTINGS = [path for path in SPEC["paths"] if re.match("/v1/(?!jobs)", path) and path not in POSTED]


def check(instance, described):
    schema = json_content(described)["schema"] | {"components": SPEC["components"]}
    Draft202012Validator(schema).validate(instance)


def test_the_contract_is_valid_openapi_3_1():
    assert SPEC["openapi"].startswith("3.1")
    validate(SPEC)


@pytest.mark.parametrize("path", CALCULATIONS)
def test_the_example_works_by_post_by_get_and_as_csv(client, path):
    post, get = SPEC["paths"][path]["post"], SPEC["paths"][path]["get"]
    example = json_content(post["requestBody"])["example"]
    check(example, post["requestBody"])
    reply = accepted(client.post(path, json=example))
    check(reply, post["responses"]["200"])

    # The documentation page sends every default along with the examples.
    query = {
        each["name"]: as_text(each.get("example", each["schema"].get("default")))
        for each in get["parameters"]
        if "example" in each or "default" in each.get("schema", {})
    }
    assert accepted(client.get(path, query_string=query)) == reply

    table = client.get(path, query_string=query | {"format": "csv"})
    header, *rows = csv.reader(table.text.splitlines())
    assert table.mimetype == "text/csv"
    assert len(set(header)) == len(header)
    assert {len(row) for row in rows} == {len(header)}


@pytest.mark.parametrize("path", LISTINGS)
def test_a_listing_matches_its_schema(client, path):
    item = SPEC["paths"][path]
    url = path.format(**{each["name"]: each["example"] for each in item.get("parameters", [])})
    listed = accepted(client.get(url))
    check(listed, item["get"]["responses"]["200"])
    first = next(iter(listed))
    assert client.get(f"{url}?field={first}&format=json").json == listed[first]
    header, *rows = csv.reader(client.get(f"{url}?format=csv").text.splitlines())
    assert {len(row) for row in rows} == {len(header)}
    assert "Did you mean format?" in refused(client.get(f"{url}?fromat=csv"), "fromat")


def test_the_documentation_page_needs_no_other_host(client):
    assets = re.findall(r'(?:src=|href=|url: )"([^"]+)"', client.get("/docs").text)
    assert len(assets) == 4
    for asset in assets:
        assert asset.startswith("/")
        with client.get(asset) as response:
            assert response.status_code == 200
