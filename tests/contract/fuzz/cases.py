"""The two sources of requests for an operation: its schema, and variations on its example."""

from urllib.parse import quote

import hypothesis
import requests
from schemathesis import GenerationMode

from tests.contract.fuzz.starts import MODEL, starts
from tests.contract.spec import SPEC, as_text, request_schema

_MOST_STARTS = 40
_MOST_MENDINGS = 3


def from_the_schema(trial, operation, count, seed):
    """Half of them fit the schema, and half break it."""
    for mode in GenerationMode:

        @hypothesis.seed(seed)
        @hypothesis.settings(
            max_examples=max(count // 2, 1),
            phases=[hypothesis.Phase.generate],
            suppress_health_check=list(hypothesis.HealthCheck),
            database=None,
            deadline=None,
        )
        @hypothesis.given(operation.as_strategy(generation_mode=mode))
        def send(case):
            try:
                trial.send(case)
            except (requests.exceptions.InvalidHeader, UnicodeError):
                hypothesis.reject()  # HTTP cannot carry it

        try:
            send()
        except hypothesis.errors.Unsatisfiable:
            continue  # nothing breaks the schema of an operation that takes nothing


def from_the_example(trial, path, count, variations):
    """A variation that is answered is varied in turn, so that extremes pile up."""
    random, schema = variations.random, request_schema(path)
    first, later = starts(path), []
    while count > 0:
        start = random.choice(later if later and random.random() < 0.7 else first)
        fields = variations.of(start, schema)
        for _ in range(_MOST_MENDINGS):
            count -= 1
            response = trial.send(_case(trial.schema[path], fields, _shape(path, random), random))
            if response is None or response.status_code != 422:
                break
            fields = variations.mended(fields, schema, response.json()["errors"][0]["field"])
            if fields is None:
                break
        if response is not None and response.status_code == 200:
            later = [*later[-_MOST_STARTS:], fields]


def with_real_ids(trial, operation, count, random):
    """A generated id is all but never that of a job, a code or a record."""
    (parameter,) = SPEC["paths"][operation.path]["parameters"]
    ids = trial.job_ids if parameter["name"] == "id" else []
    for _ in range(count):
        at = {parameter["name"]: quote(random.choice(ids or [parameter["example"]]))}
        formats = ("json", "csv", "xml", "xlsx", "svg", "html")
        query = {"format": random.choice(formats)} if operation.method.upper() == "GET" else {}
        trial.send(operation.Case(path_parameters=at, query=query))


def _shape(path, random):
    """JSON for most, since that is what can be judged in full."""
    if random.random() > 0.15:
        return {}
    formats = SPEC["paths"][path]["post"]["parameters"][0]["schema"]["enum"]
    shapes = [{"format": each} for each in formats] + [{"field": "warnings"}, {"field": "steps"}]
    return random.choice(shapes)


def _case(operations, fields, shape, random):
    query = {name: as_text(value) for name, value in fields.items()} | shape
    headers = {"Prefer": "respond-async"} if random.random() < 0.005 else {}
    post = operations["POST"]
    if post.path.startswith("/v1/bim/"):
        return post.Case(query=query, body=MODEL, media_type="application/octet-stream")
    if "get" in SPEC["paths"][post.path] and len(str(query)) < 2000 and random.random() < 0.3:
        return operations["GET"].Case(query=query, headers=headers)
    return post.Case(query=shape, headers=headers, body=fields, media_type="application/json")
