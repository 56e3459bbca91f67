"""Sends cases to the server, follows their jobs, and keeps the count and the faults."""

import json
import re
import time
from collections import Counter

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
_SECONDS_FOR_A_REPLY = 60
_SECONDS_FOR_A_JOB = 8


class Trial:
    def __init__(self, schema, server):
        self.schema = schema
        self.server = server
        self.session = requests.Session()
        self.session.trust_env = False
        self.statuses = Counter()
        self.jobs = Counter()
        self.job_ids = []
        self._submitted = None
        # The shortest request for each kind of fault.
        self.faults = {}

    def send(self, case):
        """The response, or that of its result where it starts a job which succeeds."""
        try:
            response = case.call(self.server.url, self.session, timeout=_SECONDS_FOR_A_REPLY)
        except (requests.ConnectionError, requests.Timeout) as error:
            self._note(case, f"no reply: {type(error).__name__}")
            return None
        self.statuses[response.status_code] += 1
        for fault in self._judge(case, response):
            self._note(self._submitted or case, fault)
        return self._follow(case, response) if response.status_code == 202 else response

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

    def _follow(self, case, response):
        job = response.json()
        self.job_ids.append(job["id"])
        deadline = time.monotonic() + _SECONDS_FOR_A_JOB
        while job["status"] in ("queued", "running") and time.monotonic() < deadline:
            time.sleep(0.03)
            job = self.session.get(self.server.url + job["url"]).json()
        self._submitted = case
        try:
            return self._end(case, job)
        finally:
            self._submitted = None

    def _end(self, case, job):
        """Cancel a job that is still going, and fetch the result of one that is not."""
        at = {"id": job["id"]}
        if job["status"] in ("queued", "running"):
            self.jobs["cancelled as too long"] += 1
            self.send(self.schema["/v1/jobs/{id}"]["DELETE"].Case(path_parameters=at))
            return None
        error = job["error"]
        self.jobs[f"ended in a {error['status']}" if error else job["status"]] += 1
        if error and error["status"] >= 500:
            self._note(case, f"the job crashed: {self._last_traceback()}")
        result = self.send(self.schema["/v1/jobs/{id}/result"]["GET"].Case(path_parameters=at))
        if result and re.search(
            rb'"stopped":"crashed"|"OpenSees (exited|was ended)', result.content
        ):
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
