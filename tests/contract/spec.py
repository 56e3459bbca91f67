"""The committed openapi.yaml."""

from pathlib import Path

import yaml

SPEC = yaml.load((Path(__file__).parents[2] / "openapi.yaml").read_text("utf-8"), yaml.CSafeLoader)


def json_content(described):
    return described["content"]["application/json"]


def example_of(path):
    return json_content(SPEC["paths"][path]["post"]["requestBody"])["example"]


def request_schema(path):
    reference = json_content(SPEC["paths"][path]["post"]["requestBody"])["schema"]["$ref"]
    return SPEC["components"]["schemas"][reference.rsplit("/")[-1]]


def as_text(value):
    """A field's value as a query holds it."""
    return ",".join(map(str, value)) if isinstance(value, list) else str(value)
