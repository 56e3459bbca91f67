"""Sends cases to the server, follows their jobs, and keeps the count and the faults."""

import json
import re
import time
from collections import Counter, defaultdict

import requests
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from tests.contract.fuzz.sense import nonsense, not_numbers

_CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
_TEXTS = ("application/json", "application/problem+json", "application/xml", "text/", "image/svg")
_OPENSEES_CRASHED = re.compile(rb'"stopped":"crashed"|"OpenSees (exited|was ended)')
# Only a hang comes near this, on any machine.
_PATIENCE_SECONDS = 600


class Trial:
    def __init__(self, schema, server):
        self.schema = schema
        self.server = server
        self.session = requests.Session()
        self.session.trust_env = False
        # An idle connection could be closed just as it is used again.
        self.session.headers["Connection"] = "close"
        self.by_source = defaultdict(Counter)
        self.jobs = Counter()
        self.job_ids = []
        # The shortest request for each kind of fault.
        self.faults = {}

    def statuses(self):
        return sum(self.by_source.values(), Counter())

    def send(self, case, source, *, must_succeed=False):
        """The response, or that of its result where it starts a job."""
        response = self._exchange(case, source, case)
        if response is not None and response.status_code == 202:
            response = self._follow(case, response.json())
        if must_succeed and response is not None and response.status_code != 200:
            self._note(case, f"the example was refused: {response.text[:300]}")
        return response

    def _exchange(self, case, source, cause):
        try:
            response = case.call(self.server.url, self.session, timeout=_PATIENCE_SECONDS)
        except (requests.ConnectionError, requests.Timeout) as error:
            self._note(cause, f"no reply: {type(error).__name__}")
            return None
        self.by_source[source][response.status_code] += 1
        # A job's result is held to the contract of the route that it was sent to.
        for fault in self._judge(cause if response.status_code == 200 else case, response):
            self._note(cause, fault)
        return response

    def _judge(self, case, response):
        if response.status_code == 500:
            yield f"500: {self._last_traceback()}"
            return
        try:
            case.validate_response(response, checks=_CHECKS)
        except FailureGroup as group:
            yield from (f"{each.title}: {each.message[:300]}" for each in group.exceptions)
        media_type = response.headers.get("content-type", [""])[0]
        if media_type.startswith(_TEXTS) and case.path != "/metrics":
            sent = f"{case.query}{case.path_parameters}{case.body if _has_fields(case) else ''}"
            if not re.search("nan|inf(?!il)|e999", sent, re.IGNORECASE):
                yield from not_numbers(response.text)
        if media_type == "application/json" and response.status_code == 200:
            yield from nonsense(response.json())
        elif media_type == "application/problem+json":
            errors = response.json()["errors"]
            yield from ["a refusal with no message"] * (not all(each["message"] for each in errors))

    def _follow(self, case, job):
        self.job_ids.append(job["id"])
        at = {"id": job["id"]}
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while job["status"] in ("queued", "running"):
            if time.monotonic() > deadline:
                self._note(case, "the job hangs")
                cancel = self.schema["/v1/jobs/{id}"]["DELETE"].Case(path_parameters=at)
                self._exchange(cancel, "job results", case)
                return None
            time.sleep(0.1)
            job = self.session.get(self.server.url + job["url"]).json()
        error = job["error"]
        self.jobs[f"ended in a {error['status']}" if error else job["status"]] += 1
        if error and error["status"] >= 500:
            self._note(case, f"the job crashed: {self._last_traceback()}")
        fetch = self.schema["/v1/jobs/{id}/result"]["GET"].Case(path_parameters=at)
        result = self._exchange(fetch, "job results", case)
        if result is not None and _OPENSEES_CRASHED.search(result.content):
            self._note(case, "OpenSees crashed")
        return result

    def _last_traceback(self):
        lines = self.server.log_path.read_text().splitlines()
        last = next((line for line in reversed(lines) if "Traceback" in line), "")
        text = last.encode().decode("unicode_escape", errors="replace")
        places = re.findall(r'File "[^"]*?/((?:api|compute|service)/[^"]+)", line (\d+)', text)
        errors = re.findall(r"^\w[\w.]*(?:Error|Warning)\b.*", text, re.MULTILINE)
        return " ".join([":".join(places[-1]) if places else "", *errors[-1:]])

    def _note(self, case, fault):
        body = case.body if _has_fields(case) else "(a file)" if case.body else ""
        request = json.dumps([case.method, case.formatted_path, case.query, body], default=str)
        kind = re.sub(r"(?<![:\w])-?\d[\d.e+-]*", "#", fault)[:120]
        if kind not in self.faults or len(request) < len(self.faults[kind][1]):
            self.faults[kind] = (fault, request)


def _has_fields(case):
    return isinstance(case.body, dict)
