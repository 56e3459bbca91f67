from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import lsim

from compute.errors import InputError
from compute.records.record import Record
from compute.sdof.elastic import elastic_spectrum
from tests import exact
from tests.sdof.motions import NYQUIST, SPIKE, STEP, noise

G = 9.80665
PERIODS = np.geomspace(0.01, 20, 23)


@pytest.mark.parametrize("damping", [0.0, 0.02, 0.1, 0.5])
def test_a_sudden_load_overshoots_by_the_closed_form(damping):
    overshoot = 1 + np.exp(-np.pi * damping / np.sqrt(1 - damping**2))
    # The load fades slowly, since its sudden end could shake an undamped oscillator more.
    held = Record("held", 0.01, 0.2 * np.concatenate([np.ones(300), np.linspace(1, 0, 3000)]))
    psa = elastic_spectrum(held, [0.013, 0.1, 1.0], damping).psa
    assert psa == pytest.approx(0.2 * overshoot, rel=2e-4)


@pytest.mark.parametrize("period", [0.03, 0.4, 3.0])
def test_against_lsim(period):
    record, omega, substeps = noise(1, npts=120), 2 * np.pi / period, 100
    samples = np.concatenate([record.acceleration, np.zeros(2 + round(period / record.dt))])
    time = np.arange((len(samples) - 1) * substeps + 1) * record.dt / substeps
    load = -G * np.interp(time, np.arange(len(samples)) * record.dt, samples)
    dynamics = [[0, 1], [-(omega**2), -0.1 * omega]]
    outputs = [[1, 0], [0, 1], np.array(dynamics[1]) / G]
    _, histories, _ = lsim((dynamics, [[0], [1]], outputs, np.zeros((3, 1))), load, time)

    spectrum = elastic_spectrum(record, [period])
    ours = [spectrum.sd[0], spectrum.sv[0], spectrum.sa[0]]
    assert ours == pytest.approx(np.abs(histories).max(axis=0), rel=1e-3)
    assert spectrum.psv[0] == pytest.approx(omega * spectrum.sd[0])
    assert spectrum.psa[0] == pytest.approx(omega**2 * spectrum.sd[0] / G)


@pytest.mark.parametrize("damping", [0.0, 0.05, 0.5])
@pytest.mark.parametrize(
    "record",
    [
        SPIKE,
        STEP,
        NYQUIST,
        noise(2),
        noise(3, dt=0.001),
        Record("two", 0.005, np.array([0.1, -0.2])),
    ],
    ids=lambda record: record.name,
)
def test_every_ordinate_is_the_continuous_peak(record, damping):
    expected = exact.peaks(record.acceleration, record.dt, PERIODS, damping, least_substeps=24)
    spectrum = elastic_spectrum(record, PERIODS, damping)
    assert np.array([spectrum.sd, spectrum.sv, spectrum.sa]) == pytest.approx(expected, rel=2e-3)


def test_a_record_longer_than_one_segment(catalog):
    record = catalog.record(catalog.entries["p695-ff19-1"])
    periods = [0.02, 0.3, 6.0]
    expected = exact.peaks(record.acceleration, record.dt, periods, 0.02, points_a_cycle=150)
    spectrum = elastic_spectrum(record, periods, 0.02)
    assert np.array([spectrum.sd, spectrum.sv, spectrum.sa]) == pytest.approx(expected, rel=1e-3)


def test_period_zero_is_the_ground_and_order_is_kept():
    spectrum = elastic_spectrum(SPIKE, [0.5, 0, 1])
    assert (spectrum.psa[1], spectrum.sa[1], spectrum.sd[1], spectrum.sv[1]) == (0.3, 0.3, 0, 0)
    assert spectrum.psa[[0, 2]].tolist() == elastic_spectrum(SPIKE, [0.5, 1]).psa.tolist()


def test_a_record_at_rest_has_a_spectrum_of_zeros():
    assert not elastic_spectrum(Record("rest", 0.01, np.zeros(50)), PERIODS).sa.any()


@given(st.integers(0, 1000), st.floats(-20, 20).filter(lambda factor: abs(factor) > 1e-3))
def test_the_spectrum_scales_with_the_record_whatever_its_sign(seed, factor):
    record = noise(seed)
    scaled = elastic_spectrum(replace(record, acceleration=factor * record.acceleration), PERIODS)
    for name, ordinates in vars(elastic_spectrum(record, PERIODS)).items():
        assert getattr(scaled, name) == pytest.approx(abs(factor) * ordinates, rel=1e-9)


@given(st.integers(0, 1000), st.integers(0, len(PERIODS) - 1))
def test_an_ordinate_does_not_depend_on_the_other_periods(seed, index):
    together = elastic_spectrum(noise(seed), PERIODS)
    alone = elastic_spectrum(noise(seed), [PERIODS[index]])
    assert all(ordinates[0] == getattr(together, n)[index] for n, ordinates in vars(alone).items())


@pytest.mark.parametrize("periods", [[], [-1.0], [np.nan], [1e-9], [1e9]])
def test_periods_that_the_kernel_cannot_take_are_refused(periods):
    with pytest.raises(InputError, match="periods"):
        elastic_spectrum(SPIKE, periods)
