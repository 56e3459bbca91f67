"""How a response history is stepped, and how it ends."""

import math

import numpy as np
import pytest
from scipy import signal

from compute.errors import InputError
from tests.frames.calls import PORTAL, PORTAL_STIFFNESS, G, analysed


@pytest.mark.parametrize(("scale", "stop"), [(3, "collapse-drift"), (100, "not-converged")])
def test_a_drift_too_fast_for_any_earthquake_is_no_collapse(client, scale, stop):
    reply = analysed(client, "history", PORTAL, acceleration=[0] + [1] * 50, dt=0.01, scale=scale)
    assert reply["records"]["stopped"] == [stop]


def test_a_pulse_shorter_than_the_usual_step_acts_as_its_impulse(client):
    """Chopra, Dynamics of Structures, 4.10: the peak is the change of velocity over ω."""
    pulse = {"acceleration": [0, 0, 0.5, 1, 0.5, 0, 0], "dt": 0.001, "damping": 0.001}
    reply = analysed(client, "history", PORTAL, **pulse)
    frequency = math.sqrt(PORTAL_STIFFNESS * G / PORTAL["weights"][0])
    expected = 2 * G * 0.001 / frequency
    assert reply["records"]["roof_displacement"] == [pytest.approx(expected, rel=0.02)]


def test_a_record_too_short_to_step_through_is_refused(client):
    with pytest.raises(InputError, match=r"lasts 0\.0003 s"):
        analysed(client, "history", PORTAL, acceleration=[0, 1, -1, 0], dt=0.0001)


@pytest.mark.parametrize("time_step", [0.004, 0.01])
def test_shaking_too_fast_for_the_step_is_not_taken_for_resonance(client, time_step):
    """Seen only at each step, the hum would have the portal's own frequency."""
    frequency = math.sqrt(PORTAL_STIFFNESS * G / PORTAL["weights"][0])
    times = np.arange(4001) * 0.001
    hum = np.sin((2 * np.pi / time_step + frequency) * times)
    ground = 0.02 * np.sin(np.pi * times / 4) * (np.sin(frequency * times / 3) + hum)
    oscillator = ([G], [1, 2 * 0.05 * frequency, frequency**2])
    expected = np.abs(signal.lsim(oscillator, ground, times)[1]).max()
    record = {"acceleration": ground.tolist(), "dt": 0.001, "time_step": time_step}
    reply = analysed(client, "history", PORTAL, **record)
    assert reply["records"]["roof_displacement"] == [pytest.approx(expected, rel=0.02)]
