"""A job gives what a direct request gives."""

from service.memory import LIGHT_BYTES
from tests.api.test_contract import CALCULATIONS, SPEC, check, json_content
from tests.jobs.stack import ASYNC, DUCTILITY, SPLIT
from tests.live_server import ROOT

ELASTIC = "/v1/spectra/elastic"


def test_every_calculation_gives_the_same_bytes_as_a_job(stack, client):
    examples = {
        p: json_content(SPEC["paths"][p]["post"]["requestBody"])["example"] for p in CALCULATIONS
    }
    # Its exports imply this field, which a job cannot add afterwards.
    examples["/v1/records/scale"] = examples["/v1/records/scale"] | {"histories": True}
    jobs = {path: stack.submit(path, example) for path, example in examples.items()}
    for path, job in jobs.items():
        (formats,) = [
            p for p in SPEC["paths"][path]["post"]["parameters"] if p.get("name") == "format"
        ]
        for name in formats["schema"]["enum"]:
            # Drawing is slow and reads the same reply as the rest; no format depends on the store.
            drawn = name in ("svg", "png") or (name == "html" and path != "/v1/assessments")
            if (drawn or (stack.redis and name != "json")) and path != ELASTIC:
                continue
            direct = client.post(path, json=examples[path], query_string={"format": name})
            stored = stack.result(job, format=name)
            assert stored.content == direct.data, (path, name)
            for header in ("Content-Type", "Larzeh-Warnings"):
                assert stored.headers.get(header) == direct.headers.get(header)


def test_a_large_job_is_split_and_reports_its_progress(stack, client):
    response = stack.call("POST", DUCTILITY, json=SPLIT, headers=ASYNC)
    job, seen = response.json(), []
    assert response.headers["Location"] == job["url"] == f"/v1/jobs/{job['id']}"
    check(job, SPEC["components"]["responses"]["Accepted"])
    ended = stack.wait(job, lambda job: seen.append(job["progress"]) or job["finished"])
    check(ended, SPEC["components"]["responses"]["Accepted"])
    assert seen == sorted(seen)
    assert seen[-1] == 1
    assert any(0 < progress < 1 for progress in seen)
    assert stack.tries(job) == list(range(job["tasks"]))
    assert job["tasks"] > 4
    assert stack.result(job).content == client.post(DUCTILITY, json=SPLIT).data


def test_a_file_is_kept_with_its_job_and_the_shape_asked_for_is_the_default(stack, client):
    record = (ROOT / "examples/record.AT2").read_bytes()
    path = f"{ELASTIC}?periods=0,5;1&decimal=comma&field=spectra.0.psa"
    job = stack.submit(path, data=record)
    assert stack.result(job).content == client.post(path, data=record).data
    assert stack.result(job, field="periods").text == "0,5\n1"
    assert stack.result(job, format="json").json()["inputs"]["motion"][0]["bytes"] == len(record)
    assert "Did you mean format?" in stack.result(job, fromat="csv").text


def test_an_assumed_unit_is_never_fetched_without_its_warning(stack):
    job = stack.submit(f"{ELASTIC}?dt=0.01&periods=1", data=b"0\n0.1\n-0.2\n0.1\n0\n" * 20)
    assert stack.result(job).headers["Larzeh-Warnings"] == "unit-assumed"
    refusal = stack.result(job, format="csv")
    assert (refusal.status_code, refusal.json()["errors"][0]["field"]) == (422, "acceleration_unit")


def test_a_long_result_goes_through_the_disk_unchanged(stack, client):
    path, fields = "/v1/records/process", {"records": [f"p695-ff{n}" for n in range(12, 20)]}
    direct, job = client.post(path, json=fields), stack.submit(path, fields)
    assert len(direct.data) > LIGHT_BYTES
    assert stack.call("POST", path, json=fields).content == direct.data
    assert stack.result(job).content == direct.data
    part = {"field": "records.1.velocity"}
    assert stack.result(job, **part).content == client.post(path, json=fields | part).data
