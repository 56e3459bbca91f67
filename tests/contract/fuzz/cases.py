"""The sources of requests for an operation: its example, its schema, and mixtures of the two."""

from contextlib import suppress
from operator import itemgetter

import hypothesis
import requests
from schemathesis import GenerationMode

from tests.contract.fuzz.starts import MODEL, starts
from tests.contract.spec import SPEC, as_text, request_schema

_MOST_STARTS = 40
_MOST_MENDINGS = 3
_AS_A_JOB = {"Prefer": "respond-async"}


def as_documented(trial, operation):
    """The example must be answered, so that a route which refuses everything cannot pass."""
    path, method = operation.path, operation.method.upper()
    if "post" in SPEC["paths"][path]:
        case = _case(trial.schema[path], method, starts(path)[0], {}, {})
    else:
        case = operation.Case(path_parameters=_real_id(trial, path, itemgetter(0)))
    trial.send(case, "examples", must_succeed=True)


def drawn(trial, operation, count, seed):
    """Half of them fit the schema, and half break it. Returns the fields of their bodies."""
    bodies = []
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
                trial.send(case, "drawn")
            except (requests.exceptions.InvalidHeader, UnicodeError):
                hypothesis.reject()  # HTTP cannot carry it
            if case.media_type == "application/json" and isinstance(case.body, dict) and case.body:
                bodies.append(case.body)

        try:
            send()
        except hypothesis.errors.Unsatisfiable:
            continue  # nothing breaks the schema of an operation that takes nothing
    return bodies


def grafted(trial, path, bodies, variations):
    """A whole drawn body is mostly refused, so a few of its values go into a request that works."""
    for body in bodies:
        fields = variations.grafted(variations.random.choice(starts(path)), body)
        post = _case(trial.schema[path], "POST", fields, {}, {})
        with suppress(UnicodeError):  # a query cannot carry half of a surrogate pair
            trial.send(post, "grafted")


def varied(trial, path, count, variations):
    """A variation that is answered is varied in turn, so that extremes pile up."""
    random, schema = variations.random, request_schema(path)
    first, later = starts(path), []
    while count > 0:
        start = random.choice(later if later and random.random() < 0.7 else first)
        fields = variations.of(start, schema)
        for _ in range(_MOST_MENDINGS):
            count -= 1
            response = trial.send(_any_case(trial.schema[path], path, fields, random), "varied")
            if response is None or response.status_code != 422:
                break
            fields = variations.mended(fields, schema, response.json()["errors"][0]["field"])
            if fields is None:
                break
        if response is not None and response.status_code == 200:
            later = [*later[-_MOST_STARTS:], fields]


def with_real_ids(trial, operation, count, random):
    """A generated id is all but never that of a job, a code or a record."""
    formats = ("json", "csv", "xml", "xlsx", "svg", "html")
    for _ in range(count):
        at = _real_id(trial, operation.path, random.choice)
        query = {"format": random.choice(formats)} if operation.method.upper() == "GET" else {}
        trial.send(operation.Case(path_parameters=at, query=query), "real ids")


def _real_id(trial, path, choose):
    if path.startswith("/v1/jobs/"):
        if not trial.job_ids:
            light = "/v1/relations/c1"
            post = _case(trial.schema[light], "POST", starts(light)[0], {}, _AS_A_JOB)
            trial.send(post, "examples", must_succeed=True)
        return {"id": choose(trial.job_ids)}
    return {each["name"]: each["example"] for each in SPEC["paths"][path].get("parameters", ())}


def _shape(path, random):
    """JSON for most, since that is what can be judged in full."""
    if random.random() > 0.15:
        return {}
    formats = SPEC["paths"][path]["post"]["parameters"][0]["schema"]["enum"]
    shapes = [{"format": each} for each in formats] + [{"field": "warnings"}, {"field": "steps"}]
    return random.choice(shapes)


def _any_case(operations, path, fields, random):
    shape = _shape(path, random)
    headers = _AS_A_JOB if random.random() < 0.005 else {}
    by_get = "get" in SPEC["paths"][path] and len(str(fields)) < 2000 and random.random() < 0.3
    return _case(operations, "GET" if by_get else "POST", fields, shape, headers)


def _case(operations, method, fields, shape, headers):
    operation = operations[method]
    query = {name: as_text(value) for name, value in fields.items()} | shape
    if operation.path.startswith("/v1/bim/"):
        return operation.Case(query=query, body=MODEL, media_type="application/octet-stream")
    if method == "GET":
        return operation.Case(query=query, headers=headers)
    return operation.Case(query=shape, headers=headers, body=fields, media_type="application/json")
