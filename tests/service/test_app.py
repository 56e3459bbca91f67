import logging
from pathlib import Path

import pytest

from service.app import create_app
from service.logs import JsonFormatter
from service.probes import warm_up
from service.settings import SettingError, Settings
from tests.replies import refused


def test_ready_only_after_warming_up(settings):
    app = create_app(settings)
    client = app.test_client()
    assert client.get("/healthz").status_code == 200
    assert (client.get("/readyz").status_code, client.get("/readyz").retry_after is None) == (
        503,
        False,
    )
    warm_up(app)
    assert client.get("/readyz").status_code == 200


def test_a_bug_is_a_problem_for_the_caller_and_a_traceback_in_the_log(settings, caplog):
    app = create_app(settings)
    app.add_url_rule("/bug", "bug", lambda: 1 / 0)
    caplog.handler.setFormatter(JsonFormatter())
    with caplog.at_level(logging.ERROR):
        response = app.test_client().get("/bug?errors=text")
    assert "division" not in refused(response, "request", 500)
    assert "ZeroDivisionError" in caplog.text
    assert f'"request_id":"{response.headers["X-Request-ID"]}"' in caplog.text


def test_a_remembered_route_keeps_methods_and_prefixes_apart(client):
    path = "/v1/relations/r-mu?relation=newmark-hall&period=1&ductility=4"
    whole = client.get(path)
    assert whole.json["r_mu"] == 4
    head = client.head(path)
    assert (head.data, head.content_length) == (b"", len(whole.data))
    assert client.delete(path).status_code == 405
    assert set(client.options(path).allow) == {"GET", "HEAD", "OPTIONS", "POST"}
    for prefix in ("", "/behind"):
        page = client.get("/docs", base_url=f"http://localhost{prefix}").text
        assert f'"{prefix}/openapi.json"' in page


def test_an_unsafe_request_id_is_replaced(client):
    response = client.get("/healthz", headers={"X-Request-ID": '"<script>'})
    assert response.headers["X-Request-ID"].isalnum()


def test_unknown_paths_share_one_series_of_metrics(client):
    client.get("/made-up-path")
    text = client.get("/metrics").text
    assert 'route="unmatched"' in text
    assert "made-up-path" not in text


def test_settings_come_from_the_environment():
    settings = Settings.from_environment(
        {"LARZEH_PORT": "81", "LARZEH_DATA_DIR": "/data", "LARZEH_MAX_CPU_SECONDS": "2.5"}
    )
    assert (settings.port, settings.data_dir) == (81, Path("/data"))
    assert (settings.limits.cpu_seconds, settings.limits.records) == (2.5, 500)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("LARZEH_WORKERS", "two"),
        ("LARZEH_MAX_RECORDS", "-1"),
        ("LARZEH_LOG_LEVEL", "loud"),
        ("LARZEH_API_KEYS", ","),
        ("LARZEH_API_KEYS", "a b"),
        ("LARZEH_CORS_ORIGINS", "example.com"),
        ("LARZEH_REDIS_URL", "localhost:6379"),
        ("LARZEH_REDIS_URL", "redis://:pass/word@host"),
    ],
)
def test_a_bad_setting_is_named(name, value):
    with pytest.raises(SettingError, match=name):
        Settings.from_environment({name: value})
