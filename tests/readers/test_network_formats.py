import csv
from dataclasses import replace
from itertools import groupby

import numpy as np
import pytest

from compute.errors import InputError
from tests.readers import files
from tests.readers.files import COUNT, FIRST, NETWORKS, SECOND, THIRD, peer, workbook

H, V = "horizontal", "vertical"
CHANNELS = [
    ("CHAN 1: 90 DEG", H, FIRST),
    ("CHAN 2: UP", V, SECOND),
    ("CHAN 3: 360 DEG", H, np.abs(THIRD) / 1.5),
]
GEONET = [("N28W", H, FIRST), ("S62W", H, SECOND), ("Up", V, THIRD)]
READINGS = [
    ("peer_at2", peer(), [("090", H, FIRST)]),
    ("peer_at2", peer(sizes=f"{COUNT}    0.0100    NPTS, DT"), [("090", H, FIRST)]),
    ("peer_at2", peer(component="DWN (USGS STATION 117)"), [("DWN", V, FIRST)]),
    ("peer_at2", peer(sizes=f"npts= {COUNT}, dt= .01000 SEC, 4 POLE"), [("090", H, FIRST)]),
    ("peer_at2", peer(sizes=f"NPTS= {COUNT}, DT= 10 ms"), [("090", H, FIRST)]),
    ("peer_at2", peer().replace(".", ","), [("090", H, FIRST)]),
    ("peer_at2", peer().replace("E-0", "D-0"), [("090", H, FIRST)]),
    ("peer_at2", peer(np.append(FIRST, [0, 0])), [("090", H, FIRST)]),
    (
        "peer_at2",
        peer(FIRST * 980.665, quantity="ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC. HP=0.1"),
        [("090", H, FIRST)],
    ),
    ("peer_at2", workbook(A=[[line] for line in peer().split("\n")]), [("090", H, FIRST)]),
    ("esm_ascii", files.esm(), [("HNZ", V, FIRST)]),
    ("esm_ascii", files.esm().replace("STREAM: HNZ", "COMPONENT: UP"), [("UP", V, FIRST)]),
    ("afad_asc", files.esm("Acceleration", creator="AFAD"), [("HNZ", V, FIRST)]),
    ("itaca_cor_acc", files.itaca(), [("WE", H, FIRST)]),
    ("knet_ascii", files.knet(), [("N-S", H, FIRST)]),
    ("knet_ascii", files.knet("U-D"), [("U-D", V, FIRST)]),
    ("kiknet_ascii", files.knet("3"), [("U-D borehole", V, FIRST)]),
    ("kiknet_ascii", files.knet("5"), [("E-W surface", H, FIRST)]),
    ("bhrc_v1", files.bhrc(), [("L1", H, FIRST), ("V2", V, SECOND), ("T3", H, THIRD)]),
    ("csmip_v2", files.csmip() + "\x1a" * 9, CHANNELS),
    ("csmip_v2", files.csmip(modern=True), CHANNELS),
    ("csmip_v1", files.csmip_v1(), [("CHAN 1: 360 DEG", H, FIRST)]),
    ("usgs_smc", files.smc(), [("up", V, FIRST)]),
    ("afad_txt", files.afad(), [("N-S", H, FIRST), ("E-W", H, SECOND), ("U-D", V, THIRD)]),
    ("geonet_v2a", files.geonet(), GEONET),
    ("geonet_v1a", files.geonet(corrected=False), GEONET),
]


@pytest.mark.parametrize(("kind", "content", "expected"), READINGS, ids=[r[0] for r in READINGS])
def test_each_format_gives_its_samples_in_g(records, warned, kind, content, expected):
    read = records(content)
    assert [(r.format, r.dt, r.component, r.orientation) for r in read] == [
        (kind, 0.01, component, orientation) for component, orientation, _ in expected
    ]
    for record, (*_, values) in zip(read, expected, strict=True):
        assert record.acceleration == pytest.approx(values, abs=1e-5)
    assert len({record.recording for record in read}) == 1
    assert read[0].recording
    assert not warned()


@pytest.mark.parametrize("kind", NETWORKS)
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode("cp1254"),
        lambda text: f"\n{text}\n\n".replace("\n", "  \n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\n\n").rstrip(),
    ],
)
def test_encodings_and_line_ends_change_nothing(records, kind, save):
    text = NETWORKS[kind]()
    for again, clean in zip(records(save(text)), records(text), strict=True):
        np.testing.assert_array_equal(again.acceleration, clean.acceleration)


@pytest.mark.parametrize("kind", NETWORKS)
def test_a_file_cut_off_anywhere_is_refused(records, kind):
    text = NETWORKS[kind]()
    for end in range(40, len(text) - 100, len(text) // 97):
        with pytest.raises(InputError):
            records(text[:end], unit="g")


@pytest.mark.parametrize("kind", NETWORKS)
def test_a_body_that_curl_stripped_of_line_ends_gets_the_cure(records, kind):
    with pytest.raises(InputError, match="--data-binary"):
        records(NETWORKS[kind]().replace("\n", ""))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (peer(quantity="VELOCITY TIME SERIES IN UNITS OF CM/S"), "holds velocity"),
        (peer(quantity="DISPLACEMENT TIME HISTORY IN UNITS OF CM"), "holds displacement"),
        (files.esm("VELOCITY", "cm/s"), "holds velocity"),
        (files.esm("ACCELERATION RESPONSE SPECTRUM"), "holds acceleration response spectrum"),
        (files.esm("", "cm"), "holds values in cm"),
        (files.esm(unit="counts"), "no unit of acceleration"),
        (files.itaca("Velocity time series in m/s"), "holds velocity"),
        (files.smc("3 VELOCITY"), "holds velocity"),
        (files.smc("1 UNCORRECTED ACCELEROGRAM", rate=1.7e38), "uneven time steps"),
        (peer(FIRST[:7], sizes="NPTS= 6, DT= .01"), "announces 6 values, but there are 7"),
        (peer()[:-5], "line 85: The last number.*is cut off"),
        (peer().replace(f"{FIRST[7]:.7E}", "NaN"), "line 6: 'NaN'"),
        (peer().replace(f"{FIRST[7]:.7E}", "*********"), "line 6"),
        (files.knet().replace("100Hz", "0Hz"), "line 3: The header gives 0"),
    ],
    ids=lambda value: value[:30],
)
def test_what_is_not_a_whole_acceleration_record_is_refused(records, content, cause):
    with pytest.raises(InputError, match=cause):
        records(content)


def test_a_vertical_is_known_without_a_comma_before_it(records):
    assert records(peer(component="HILL UP (ERD)"))[0].orientation == V
    assert records(peer(component="no name"), name="RSN1_MADE_HILDWN.AT2")[0].orientation == V


def test_csmip_may_state_its_unit_with_the_peak_alone(records):
    text = files.csmip().replace("  (UNITS: CM/SEC/SEC)", "")
    text = text.replace("No. 123\n", "No. 123\nPeak acceleration = 294.2 cm/sec/sec\n")
    assert records(text)[0].acceleration == pytest.approx(FIRST, abs=1e-5)


def test_the_file_wins_over_the_request_with_a_warning(records, warned):
    records(peer(), dt=0.01, unit="g")
    assert not warned()
    (record,) = records(peer(), dt=0.02, unit="cm/s2")
    assert (record.dt, record.pga) == (0.01, pytest.approx(0.3))
    assert warned() == {"dt-overridden", "unit-overridden"}


def test_a_peak_unlike_the_header_gives_a_warning(records, warned):
    records(files.esm().replace("-294.2", "147.1"))
    assert warned() == {"peak-differs"}


def test_no_unit_is_refused_where_no_warning_could_show(records, context):
    with replace(context, shows_warnings=False).active():
        with pytest.raises(InputError) as refusal:
            records("0\n0.1\n0\n", dt=0.01)
        assert records("0\n98.0665\n0\n", dt=0.01, unit="cm/s2")[0].pga == pytest.approx(0.1)
    assert refusal.value.field == "acceleration_unit"


def test_real_files_give_their_expected_values(records, real_files):
    folder = real_files / "records"
    with (folder / "expected.csv").open() as expected:
        by_file = {
            n: list(rows) for n, rows in groupby(csv.DictReader(expected), lambda r: r["file"])
        }
    for name, rows in by_file.items():
        content = (folder / name).read_bytes()
        if not rows[0]["pga_g"]:
            with pytest.raises(InputError, match="not acceleration"):
                records(content)
            continue
        dt = float(rows[0]["dt_s"])
        read = records(content, dt=dt if rows[0]["format"] == "one_column" else None)
        for record, row in zip(read, rows, strict=True):
            assert (record.format, record.npts) == (row["format"].split()[0], int(row["npts"]))
            assert record.dt == pytest.approx(dt, rel=1e-12), name
            assert record.pga == pytest.approx(float(row["pga_g"]), rel=1e-3), name


def test_real_spectra_and_curves_are_not_taken_for_records(records, real_files):
    curve = real_files / "pushover" / "PushoverCurve_modal.pushcurve"
    for path in [*(real_files / "spectra").iterdir(), curve]:
        with pytest.raises(InputError):
            records(path.read_bytes(), dt=0.01)
