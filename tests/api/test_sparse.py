"""Our loading and dumping against marshmallow's own."""

import pytest
from marshmallow import Schema, fields, missing

from api.fields import Described, Group
from api.sparse import SparseSchema

LIGHT = ("/v1/loads/", "/v1/design/", "/v1/pushover/", "/v1/relations/", "/v1/fragility/cloud")


@pytest.fixture(scope="module")
def calculations(app):
    return app.extensions["contract"].calculations.values()


def test_replies_and_refusals_are_those_of_marshmallow(client, calculations, monkeypatch):
    requests = [
        (each.route, given)
        for each in calculations
        if each.route.startswith(LIGHT)
        for given in (
            dict(each.example),
            dict(each.example) | {"units": "us"},
            dict.fromkeys(each.example, "wrong"),
            dict.fromkeys(each.request.fields),
            {},
        )
    ]
    ours = [client.post(route, json=given) for route, given in requests]
    assert {response.status_code for response in ours} == {200, 422}
    monkeypatch.delattr(SparseSchema, "dump")
    monkeypatch.delattr(SparseSchema, "_deserialize")
    monkeypatch.delattr(Described, "deserialize")
    monkeypatch.delattr(Group, "_serialize")
    for (route, given), response in zip(requests, ours, strict=True):
        assert client.post(route, json=given).data == response.data, (route, given)


def with_nested(schema: Schema):
    yield schema
    for field in schema.fields.values():
        inner = [field.schema] if isinstance(field, fields.Nested) else []
        for each in inner or getattr(field, "schemas", {}).values():
            yield from with_nested(each)


def test_no_schema_uses_what_the_short_loops_leave_out(calculations):
    for calculation in calculations:
        for schema in (*with_nested(calculation.request), *with_nested(calculation.reply)):
            assert not schema._hooks["pre_dump"] + schema._hooks["post_dump"], schema
            for field in schema.fields.values():
                assert (field.data_key, field.dump_default) == (None, missing), field
                assert not (*field.pre_load, *field.post_load), field
        for schema in with_nested(calculation.request):
            assert not any(field.attribute for field in schema.fields.values()), schema
