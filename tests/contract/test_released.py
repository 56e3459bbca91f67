"""Nothing released is removed or narrowed, and the check of that sees each kind of break."""

import copy
from dataclasses import dataclass

import click
import pytest

from service.settings import Settings
from tests.contract.baseline import process, python
from tests.contract.baseline.breaks import breaks
from tests.contract.baseline.interface import todays_interface
from tests.contract.baseline.routes import mark_examples, route_terms
from tests.contract.baseline.terms import RELEASED, as_terms, read_terms, write_terms
from tests.contract.spec import SPEC

ROUTES = ("/v1/fragility/fit", "/v1/frames/modal", "/v1/pushover/r-factor", "/v1/relations/c1")
GONE = object()


def test_nothing_released_is_removed_or_narrowed(app):
    released = read_terms(RELEASED.read_text("utf-8"))
    assert len(released) > 13_000
    assert breaks(released, todays_interface(app, released)) == []


def found_between(before, after):
    """By way of the file's text, as the real check goes."""
    return "\n".join(breaks(read_terms(write_terms(as_terms(before))), after))


@pytest.fixture(scope="module")
def spec():
    return SPEC | {"paths": {path: SPEC["paths"][path] for path in ROUTES}}


@pytest.fixture(scope="module")
def saved(spec):
    return read_terms(write_terms(as_terms(route_terms(spec))))


def edited(node, path, value):
    """A copy with one change. A list's item goes by its name, and a reference is followed."""
    if not path:
        return value(node) if callable(value) else value
    if "$ref" in node:
        _, _, kind, name = node["$ref"].split("/")
        node = SPEC["components"][kind][name]
    node, key = copy.copy(node), path[0]
    if isinstance(node, list) and isinstance(key, str):
        key = [each.get("name") for each in node].index(key)
    node[key] = edited(node[key] if isinstance(node, list) else node.get(key), path[1:], value)
    if node[key] is GONE:
        del node[key]
    return node


def request(route, *path):
    return ["paths", route, "post", "requestBody", "content", "application/json", "schema", *path]


def reply(route, *path):
    content = ["responses", "200", "content", "application/json", "schema"]
    return ["paths", route, "post", *content, *path]


FIT, MODAL, R, C1 = ROUTES
PERIOD = request(C1, "properties", "period")
FRAME = request(MODAL, "properties", "frame")
BRACING = [*FRAME, "properties", "bracing", "anyOf"]
QUERY = ["paths", C1, "get", "parameters"]


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (["paths", C1], GONE, f"POST {C1} is gone"),
        (["paths", C1, "get"], GONE, f"GET {C1} is gone"),
        ([*QUERY, "site_class"], GONE, "no longer takes site_class"),
        ([*QUERY, "site_class", "required"], True, "site_class: now required"),
        (QUERY, lambda listed: listed[:-1], "no longer takes header Idempotency-Key"),
        ([*QUERY, "format", "schema", "enum"], ["json"], "lost the choices ['csv', 'xml'"),
        (["paths", C1, "post", "responses", "200", "content", "text/csv"], GONE, "as text/csv"),
        (["paths", C1, "post", "responses", "200", "headers"], GONE, "header Larzeh-Warnings"),
        (["paths", C1, "post", "responses", "202"], GONE, "no longer gives 202 id"),
        (
            ["paths", R, "post", "requestBody", "content", "multipart/form-data"],
            GONE,
            "takes part file",
        ),
        (PERIOD, GONE, "no longer takes period"),
        ([*PERIOD, "exclusiveMinimum"], 0.01, "a tighter minimum"),
        ([*PERIOD, "maximum"], 1, "a tighter maximum"),
        ([*PERIOD, "type"], "integer", "type was number, and is integer"),
        ([*PERIOD, "enum"], [1, 2], "now one of a few choices"),
        ([*PERIOD, "multipleOf"], 0.1, "a new multipleOf"),
        ([*PERIOD, "description"], "The period. [ms]", "unit was 's', and is 'ms'"),
        (request(C1, "properties", "method", "default"), "fema-356", "default was 'asce41'"),
        (request(C1, "properties", "method", "default"), GONE, "default was 'asce41'"),
        (request(C1, "properties", "method", "enum"), ["asce41"], "choices ['fema-356']"),
        (request(C1, "required"), lambda names: [*names, "ts"], "ts: now required"),
        (request(C1, "properties", "strength_ratio", "exclusiveMinimum"), 1, "tighter minimum"),
        (request(FIT, "properties", "capacities", "maxItems"), 9, "a tighter maxItems"),
        (request(FIT, "properties", "capacities", "items", "maximum"), 2, "a tighter maximum"),
        ([*FRAME, "properties", "bays"], GONE, "no longer takes frame.bays"),
        (BRACING, lambda kinds: kinds[1:], "no longer takes frame.bracing.<"),
        (reply(C1, "properties", "c1"), GONE, "no longer gives c1"),
        (reply(C1, "properties", "c1", "type"), ["number", "null"], "is null|number"),
        (reply(C1, "required"), [], "gives version: no longer guaranteed"),
        (reply(R, "properties", "by_relation", "properties", "r"), GONE, "gives by_relation.r"),
    ],
)
def test_a_break_of_a_route_is_caught(spec, saved, path, value, message):
    assert message in "\n".join(breaks(saved, route_terms(edited(spec, path, value))))


def with_required(name):
    return lambda schema: edited(
        edited(schema, ["properties", name], {"type": "number"}),
        ["required"],
        lambda names: [*(names or []), name],
    )


@pytest.mark.parametrize("path", [request(C1), FRAME, [*BRACING, 0]])
def test_a_new_required_field_is_caught_at_any_depth(spec, saved, path):
    (found,) = breaks(saved, route_terms(edited(spec, path, with_required("wind"))))
    assert found.endswith("wind: new, and required")


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (["paths", "/v1/new"], SPEC["paths"][C1]),
        (request(C1, "properties", "wind"), {"type": "number"}),
        (request(C1, "properties", "wind"), with_required("speed")({"properties": {}})),
        (request(C1, "properties", "method", "enum"), lambda names: [*names, "new"]),
        (request(C1, "required"), []),
        ([*PERIOD, "exclusiveMinimum"], -1),
        ([*PERIOD, "type"], ["number", "string"]),
        ([*PERIOD, "description"], "In other words. [s]"),
        (reply(C1), with_required("c2")),
    ],
)
def test_an_addition_to_a_route_passes(spec, saved, path, value):
    assert breaks(saved, route_terms(edited(spec, path, value))) == []


def test_a_member_that_drops_out_of_a_reply_is_caught(client):
    one_route = SPEC | {"paths": {C1: SPEC["paths"][C1]}}
    before, after = route_terms(one_route), route_terms(one_route)
    mark_examples(before, one_route, client)
    assert "gives steps: no longer in the reply to the example" in found_between(before, after)


def commands(*options, name="serve"):
    return process.command_terms(click.Group(commands=[click.Command(name, params=list(options))]))


def port(*names, lowest=0, **options):
    return click.Option(names or ["--port", "-p"], type=click.IntRange(lowest), **options)


@pytest.mark.parametrize(
    ("after", "message"),
    [
        (commands(port(), name="run"), "larzeh serve is gone"),
        (commands(), "larzeh serve no longer takes --port\nlarzeh serve no longer takes -p"),
        (commands(port("--port")), "larzeh serve no longer takes -p"),
        (commands(port(lowest=1)), "--port: a tighter minimum"),
        (commands(port(required=True)), "--port: now required"),
        (commands(port(), port("--tls", required=True)), "--tls: new, and required"),
    ],
)
def test_a_break_of_a_command_is_caught(after, message):
    assert message in found_between(commands(port()), after)


def test_a_new_option_passes():
    assert found_between(commands(port()), commands(port(), port("--tls"))) == ""


def test_a_setting_may_be_added_but_not_removed_or_changed():
    @dataclass(frozen=True)
    class Later(Settings):
        colour: str = "red"

    @dataclass(frozen=True)
    class Changed(Settings):
        port: int = 9000
        backlog_seconds: int = 20

    today, later, changed = map(process.setting_terms, (Settings, Later, Changed))
    assert found_between(today, later) == ""
    assert found_between(later, today) == "settings no longer takes LARZEH_COLOUR"
    assert found_between(today, changed).splitlines() == [
        "settings takes LARZEH_PORT: default was 8000, and is 9000",
        "settings takes LARZEH_BACKLOG_SECONDS: type was number, and is integer",
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("larzeh_jobs", "larzeh_work", "metrics no longer gives larzeh_jobs"),
        ("gauge", "untyped", "type was gauge"),
        ("status", "state", "metrics no longer gives larzeh_jobs.status"),
        ("queued", "waiting", "lost the choices ['queued']"),
    ],
)
def test_a_break_of_a_metric_is_caught(old, new, message):
    text = '# TYPE larzeh_jobs gauge\nlarzeh_jobs{status="queued"} 0\n'
    before, after = process.metric_terms(text), process.metric_terms(text.replace(old, new))
    assert message in found_between(before, after)


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda period: 0, "f no longer takes damping"),
        (lambda period, damping: 0, "damping: now required"),
        (lambda period, damping=0.02: 0, "default was '0.05', and is '0.02'"),
        (lambda period, *, damping=0.05: 0, "position was 1, and is None"),
        (lambda period, /, damping=0.05: 0, "by_name was True"),
        (lambda period, damping=0.05, *, mass: 0, "mass: new, and required"),
        (lambda period, damping=0.05, mass=1: 0, None),
    ],
)
def test_a_function_may_only_gain_optional_parameters(function, message):
    before = {"f": python.signature_terms(lambda period, damping=0.05: 0)}
    found = found_between(before, {"f": python.signature_terms(function)})
    assert message in found if message else found == ""


def test_a_function_is_released_once_the_docs_name_it():
    page = "from compute.sdof.rotd import (a,\n b as c)\nCall `compute.storeys.gone(x)`."
    names = python.documented_names(page)
    assert names >= {"compute.sdof.rotd.a", "compute.sdof.rotd.b", "compute.storeys.gone"}
    before = {"compute.storeys.gone": python.signature_terms(lambda x: 0)}
    assert found_between(before, python.python_terms(names)) == "compute.storeys.gone is gone"


def test_a_warning_code_may_move_but_not_change():
    before = python.warning_terms(['sheet.warn("few-records", text)'], [])
    moved = python.warning_terms(['FEW = "few-records"'], ["few-records"])
    renamed = python.warning_terms(['sheet.warn("too-few", text)'], ["few-records"])
    assert found_between(before, moved) == ""
    assert found_between(before, renamed) == "warnings no longer gives few-records"
