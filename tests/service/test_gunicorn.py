import json
import os
import signal
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection, HTTPResponse
from urllib.request import ProxyHandler, Request, build_opener

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.live_server import live_server

HEAVY = "/v1/spectra/ductility?records=p695-far-field&ductility=4"

fetch = build_opener(ProxyHandler({})).open


def answered(server, route):
    text = fetch(f"{server.url}/metrics").read().decode()
    return sum(
        sample.value
        for family in text_string_to_metric_families(text)
        for sample in family.samples
        if sample.name == "larzeh_requests_total" and sample.labels["route"] == route
    )


@pytest.mark.parametrize("declared", [5_000, 5_000_000])
def test_a_body_that_is_cut_short_is_refused(server, declared):
    with closing(HTTPConnection(server.url.removeprefix("http://"))) as link:
        path = "/v1/records/measures?dt=0.01&acceleration_unit=g"
        link.request("POST", path, b"0.1\n0.2\n" * 100, {"Content-Length": str(declared)})
        link.sock.shutdown(socket.SHUT_WR)
        response = link.getresponse()
        assert response.status == 400
        assert f"800 of its {declared:,} bytes" in json.load(response)["detail"]


@pytest.mark.parametrize(
    ("rest", "status", "cure"),
    [
        ("&period=۱ HTTP/1.1", 400, "Percent-encode"),
        ("&relation=a b HTTP/1.1", 400, "%20"),
        (f"&period={'1' * 9000} HTTP/1.1", 414, "POST"),
        (f" HTTP/1.1\r\nCookie: {'a' * 9000}", 431, "shorter"),
    ],
    ids=["persian", "space", "long-address", "long-header"],
)
def test_malformed_http_is_a_problem_that_repeats_no_key(server, rest, status, cure):
    with socket.create_connection(("127.0.0.1", server.url.rpartition(":")[2])) as link:
        link.sendall(f"GET /v1/relations/r-mu?api_key=private{rest}\r\nHost: a\r\n\r\n".encode())
        with HTTPResponse(link) as response:
            response.begin()
            assert response.headers["Content-Type"] == "application/problem+json"
            text = response.read().decode()
    assert response.status == json.loads(text)["status"] == status
    assert cure in text
    assert "private" not in text + server.log_path.read_text()


def test_a_request_id_is_kept_and_logged_without_the_query(server):
    request = Request(f"{server.url}/v1/limits?api_key=private", headers={"X-Request-ID": "abc-1"})
    assert fetch(request).headers["X-Request-ID"] == "abc-1"
    (line,) = [line for line in server.log() if line.get("request_id") == "abc-1"]
    assert (line["method"], line["path"], line["status"]) == ("GET", "/v1/limits", 200)
    assert "private" not in server.log_path.read_text()


def test_metrics_add_up_over_workers_alive_and_dead_and_sigterm_finishes_work(tmp_path, settings):
    with live_server(tmp_path / "log", settings.data_dir, workers=2) as server:
        assert fetch(f"{server.url}/readyz").status == 200
        for _ in range(7):
            fetch(f"{server.url}/v1/limits")
        for pid in server.wait_for(r"Booting worker with pid: (\d+)", 2):
            os.kill(int(pid), signal.SIGKILL)
        server.wait_for("Booting worker", 4)
        for _ in range(5):
            fetch(f"{server.url}/v1/limits")
        assert len({line["pid"] for line in server.log() if line.get("path") == "/v1/limits"}) > 1
        assert [answered(server, "/v1/limits") for _ in range(4)] == [12] * 4

        with ThreadPoolExecutor() as callers:
            heavy = callers.submit(fetch, server.url + HEAVY)
            while b"larzeh_requests_in_flight 2" not in fetch(f"{server.url}/metrics").read():
                assert not heavy.done()
            server.stop()
            assert json.load(heavy.result())["statistics"][0]["count"] == 44
    assert server.process.returncode == 0
