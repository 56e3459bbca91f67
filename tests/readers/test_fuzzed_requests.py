"""Whatever a file or a query holds, its route gives finite numbers or a refusal with a message."""

import io
import json
from urllib.parse import quote

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.codes.sites import usgs_reply
from tests.frames.calls import PORTAL, analysed
from tests.live_server import ROOT
from tests.readers.fuzzing import NOISE, SCRAPS, damaged, damaged_json, examples
from tests.readers.samples import SAMPLES
from tests.replies import accepted, member

ROUTES = {kind: sample.route for kind, sample in SAMPLES.items()} | {
    "results": "loads/iran-2800-4/drift?a=0.35&soil=II&system=steel-smf",
    "site": "loads/asce7-22/spectrum?periods=1",
    "frame": "fragility/pushover?method=spo2ida&drift_limits=0.01&resamples=100",
}
RESULTS = dict.fromkeys(["stripes", "capacities", "ida"], "median") | {
    "storeys": "storeys.force",
    "results": "storeys.drift_ratio",
    "curve": "ductility",
    "hazard": "annual_rate",
    "cloud": "limit_states.0.median",
    "record": "records.0.acceleration",
    "site": "elastic",
    "frame": "collapse.median",
}


def sample(kind, *, headed=True):
    rows = [",".join(map(str, row)) for row in SAMPLES[kind].rows]
    return "\n".join([SAMPLES[kind].names[0], SAMPLES[kind].units[0]] * headed + rows) + "\n"


def example(name):
    return (ROOT / "examples" / name).read_text()


def steps(heading, row):
    shears = [0, 400, 550, 600, 610, 605]
    rows = (row.format(n=n, d=0.02 * n, v=v, f=v / 100, r=-v / 2) for n, v in enumerate(shears))
    return heading + "\n".join(rows) + "\n"


# Each kind of route, with the files of each layout that it reads.
FILES = {
    "storeys": [
        [sample("storeys")],
        [sample("storeys", headed=False)],
        ["Units: kN, m\nLevel;Elevation;Mass (t)\nL2;7,2;90\nL1;4;100\nBase;0;0\nTotal;;190\n"],
    ],
    "results": [[example("storey-results.csv")]],
    "curve": [
        [example("pushover.csv")],
        [sample("curve", headed=False)],
        ["Vb [kN],0,400,600,600\ndroof [m],0,0.02,0.06,0.12\n"],
        [steps("", "{f} {d}"), steps("", "{f} {r} {r}")],
        [
            steps("Story,Output Case,Step Number,Location,VX\n", "L1,Push,{n},Bottom,{v}"),
            steps("Story,Label,Output Case,Step Number,Ux\n", "L1,7,Push,{n},{d}"),
        ],
    ],
    "hazard": [
        [sample("hazard")],
        [sample("hazard", headed=False)],
        ["Return period,PGA (g)\n72,0.1\n475,0.3\n2475,0.5\n"],
        [
            "#,,\"investigation_time=50.0, imt='SA(1.0)'\"\n"
            "lon,lat,poe-0.1,poe-0.4,poe-1\n51,35,0.7,0.1,0.01\n"
        ],
    ],
    "cloud": [
        [sample("cloud")],
        [sample("cloud", headed=False)],
        [sample("cloud") + "0.6,\n1.5,\n"],
    ],
    "stripes": [[sample("stripes")], [sample("stripes", headed=False)]],
    "capacities": [[sample("capacities")], [sample("capacities", headed=False)]],
    "ida": [
        [example("ida.csv")],
        ["Record,0.2,0.4,0.8\na,0.01,0.03,0.2\nb,0.01,0.04,\nc,0.02,0.15,\n"],
        ["Sa,Drift,Sa,Drift\n0.2,0.01,0.2,0.02\n0.4,0.03,0.5,0.06\n0.8,0.2,0.6,0.3\n"],
        ["gm,im,edp,collapsed\na,0.2,0.01,0\na,0.4,0.1,1\nb,0.2,0.02,0\nb,0.5,0.04,0\nb,0.7,,1\n"],
        ["0.2,0.4,0.8\n", "0.01,0.01,0.02\n0.03,0.04,0.15\n0.2,,\n"],
    ],
}


def upload(client, kind, *contents):
    files = [(io.BytesIO(content), f"{number}.txt") for number, content in enumerate(contents)]
    return client.post(f"/v1/{ROUTES[kind]}", data={"file": files})


def assert_is_sound(kind, response):
    if response.status_code == 200:
        assert np.isfinite(np.array(member(response.json, RESULTS[kind]), float)).all()
    else:
        assert response.status_code in (400, 413, 422), response.text
        assert all(0 < len(error["message"]) < 2500 for error in response.json["errors"])


@pytest.mark.parametrize("kind", FILES)
def test_the_files_are_sound_before_they_are_damaged(client, kind):
    for files in FILES[kind]:
        accepted(upload(client, kind, *map(str.encode, files)))


@pytest.mark.parametrize("kind", FILES)
@examples(25)
@given(data=st.data())
def test_damaged_tables(client, kind, data):
    contents = [text.encode() for text in data.draw(st.sampled_from(FILES[kind]))]
    place = data.draw(st.integers(0, len(contents) - 1))
    contents[place] = data.draw(damaged(contents[place]) if data.draw(st.integers(0, 7)) else NOISE)
    assert_is_sound(kind, upload(client, kind, *contents))


@pytest.fixture(scope="module")
def replies(client):
    """A JSON file for each kind of route that takes one."""
    kinds = ("storeys", "curve", "hazard", "capacities", "record")
    saved = {kind: accepted(upload(client, kind, sample(kind).encode())) for kind in kinds}
    saved["site"] = usgs_reply()
    saved["frame"] = analysed(client, "pushover", PORTAL | {"p_delta": True})
    for kind, reply in saved.items():
        accepted(upload(client, kind, json.dumps(reply).encode()))
    return saved


@pytest.mark.parametrize(
    "kind", ["storeys", "curve", "hazard", "capacities", "record", "site", "frame"]
)
@examples(12)
@given(data=st.data())
def test_damaged_json(client, replies, kind, data):
    as_text = damaged_json(replies[kind]).map(lambda document: json.dumps(document).encode())
    content = data.draw(as_text if data.draw(st.integers(0, 4)) else as_text.flatmap(damaged))
    assert_is_sound(kind, upload(client, kind, content))


@examples(50)
@given(
    field=st.sampled_from(["periods", "r"]),
    text=SCRAPS.map(lambda text: text[:12]) | SCRAPS | st.text(max_size=8),
    decimal=st.sampled_from(["", "&decimal=comma"]),
)
def test_typed_numbers_and_lists(client, field, text, decimal):
    query = f"sds=1&sd1=1&s1=1&{field}={quote(text)}{decimal}"
    assert_is_sound("site", client.get(f"/v1/loads/asce7-16/spectrum?{query}"))


def test_a_file_of_intensities_with_a_stray_quote_is_refused(client):
    response = upload(client, "ida", b'0.2,",0.8\n', FILES["ida"][-1][1].encode())
    assert response.status_code == 422
