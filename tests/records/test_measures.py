import numpy as np
import pytest
from scipy import signal

from compute.quantities import G
from compute.records.histories import velocity_and_displacement
from compute.records.measures import intensity_measures
from compute.records.record import Record
from tests.readers import files
from tests.replies import accepted, warning_codes

URL = "/v1/records/measures"
TIME = np.linspace(0, 40, 20_001)


def test_a_steady_cosine_has_its_closed_forms():
    omega, amplitude = 2 * np.pi, 0.3 * G
    found = intensity_measures(Record("cosine", 0.002, 0.3 * np.cos(omega * TIME)))
    assert found.pgv == pytest.approx(amplitude / omega, rel=1e-4)
    assert found.pgd == pytest.approx(2 * amplitude / omega**2, rel=1e-4)
    assert found.arias == pytest.approx(np.pi / (2 * G) * amplitude**2 * 40 / 2, rel=1e-9)
    assert found.cav == pytest.approx(2 / np.pi * amplitude * 40, rel=1e-4)
    assert (found.duration_5_75, found.duration_5_95) == pytest.approx((28, 36), rel=1e-9)
    assert not found.drifts


def test_a_ramp_is_integrated_exactly_at_any_step():
    time = np.arange(5.0)
    velocity, displacement = velocity_and_displacement(1 + time, 1.0)
    assert velocity == pytest.approx(G * (time + time**2 / 2))
    assert displacement == pytest.approx(G * (time**2 / 2 + time**3 / 6))


def test_the_mean_period_weighs_by_power_inside_its_band():
    tones = {0.1: 5, 1: 1, 4: 2, 30: 5}
    motion = sum(size * np.sin(2 * np.pi * hertz * TIME) for hertz, size in tones.items())
    found = intensity_measures(Record("tones", 0.002, 0.01 * motion * np.hanning(len(TIME))))
    assert found.mean_period == pytest.approx((1 / 1 + 4 / 4) / 5, rel=1e-3)


def test_housner_intensity_agrees_with_scipy_oscillators():
    periods = np.linspace(0.1, 2.5, 49)
    motion = np.append(files.FIRST * G, np.zeros(300))
    time = np.arange(len(motion)) * files.DT
    psv = [
        omega * np.abs(signal.lsim(([1], [1, 0.1 * omega, omega**2]), motion, time)[1]).max()
        for omega in 2 * np.pi / periods
    ]
    found = intensity_measures(Record("made up", files.DT, files.FIRST))
    assert found.housner == pytest.approx(np.trapezoid(psv, periods), rel=0.005)


def test_a_file_of_three_components_gives_three_marked_records(client):
    records = accepted(client.post(URL, data=files.bhrc()))["records"]
    assert [(each["format"], each["orientation"], each["npts"]) for each in records] == [
        ("bhrc_v1", orientation, 403) for orientation in ("horizontal", "vertical", "horizontal")
    ]
    assert [each["pga"] for each in records] == pytest.approx([0.3, 0.2, 1.5], rel=1e-6)


@pytest.mark.parametrize(("peak", "unit"), [(98.0665, "cm/s2"), (0.980665, "m/s2"), (0.1, "g")])
def test_each_unit_gives_one_motion(client, peak, unit):
    request = {"acceleration": [0, peak, 0], "dt": 0.01, "acceleration_unit": unit, "units": "us"}
    (record,) = accepted(client.post(URL, json=request))["records"]
    assert (record["pga"], record["pgv"]) == pytest.approx((0.1, 0.1 * 386.0886 * 0.01))


def test_a_record_at_rest_has_no_mean_period(client):
    (record,) = accepted(client.get(f"{URL}?acceleration=0;0;0&dt=0.01"))["records"]
    assert (record["arias"], record["duration_5_95"], record["mean_period"]) == (0, 0, None)


def test_an_offset_is_reported_as_drift(client):
    request = {"acceleration": (files.FIRST + 0.02).tolist(), "dt": 0.01}
    assert warning_codes(accepted(client.post(URL, json=request))) == {"baseline-drift"}
    assert not accepted(client.get(f"{URL}?records=p695-far-field"))["warnings"]


def test_velocity_and_displacement_agree_with_those_of_peer(client, real_files):
    stem = real_files / "records" / "peer" / "RSN1633_MANJIL_ABBAR--L"
    (record,) = accepted(client.post(URL, data=stem.with_suffix(".AT2").read_bytes()))["records"]
    assert (record["pgv"], record["pgd"]) == pytest.approx((0.424362, 0.14862), rel=2e-3)
