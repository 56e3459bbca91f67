"""How a response history is stepped, and how it ends."""

import math

import pytest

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
