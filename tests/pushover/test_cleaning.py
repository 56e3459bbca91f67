import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.pushover.curves import IDEALIZATIONS, TRILINEAR, idealized, points, post
from tests.replies import refused, warning_codes

CLEAN = [(0, 0), (0.02, 400), (0.06, 600), (0.12, 600)]


def dense(count=201):
    """Elastic to 500 kN at 0.05 m, hardening to 600 kN at 0.25 m, and 480 kN at 0.33 m."""
    d = np.linspace(0, 0.4, count)
    return d, np.interp(d, [0, 0.05, 0.25, 0.4], [0, 500, 600, 375])


@pytest.mark.parametrize(
    ("raw", "code"),
    [
        ([(-d, -v) for d, v in CLEAN], "sign-reversed"),
        ([(d, -v) for d, v in CLEAN], "sign-reversed"),
        ([(-d, v) for d, v in CLEAN], "sign-reversed"),
        ([(d - 0.03, v) for d, v in CLEAN], "offset-removed"),
        ([(0, 0), (-0.001, 0), *[(d - 0.002, v) for d, v in CLEAN]], "offset-removed"),
        (CLEAN[1:], "origin-added"),
        (CLEAN[::-1], "order-reversed"),
        ([*CLEAN[:2], *CLEAN[1:], CLEAN[-1]], "repeated-points"),
        ([*CLEAN, (0.11, 400), (0.09, 0)], "backward-steps"),
        ([*CLEAN, (0, 0), (0, 0)], "backward-steps"),
        ([CLEAN[0], (0, 5), (0.001, -2), *CLEAN[1:]], "stray-points"),
        ([*CLEAN, (1e9, -1e11)], "diverged-steps"),
    ],
)
def test_each_repair_gives_the_clean_curve_and_says_so(client, raw, code):
    reply = idealized(client, *np.transpose(raw))
    assert_allclose(points(reply), CLEAN, atol=1e-12)
    assert code in warning_codes(reply)


def test_a_sound_curve_gets_no_warning(client):
    assert idealized(client, *dense())["warnings"] == []


@pytest.mark.parametrize("offset", [-0.01, 0.004])
def test_an_offset_is_found_without_the_unloaded_step(client, offset):
    d, v = dense()
    reply = idealized(client, d[1:] + offset, v[1:])
    assert reply["yield_displacement"] == pytest.approx(0.05)


def test_a_vertical_drop_is_the_ultimate_point(client):
    reply = idealized(client, [0, 0.05, 0.2, 0.2, 0.3], [0, 500, 550, 110, 120])
    assert reply["ultimate_displacement"] == pytest.approx(0.2)
    assert reply["peak_shear"] == pytest.approx(550)


def test_a_snap_back_becomes_a_vertical_drop(client):
    reply = idealized(client, [0, 0.05, 0.2, 0.15, 0.25], [0, 500, 550, 200, 300])
    assert_allclose(points(reply)[2:], [(0.2, 550), (0.2, 250), (0.25, 300)])
    assert reply["ductility"] == pytest.approx(4)


def test_the_tail_after_collapse_is_cut(client):
    reply = idealized(client, [0, 0.05, 0.2, 0.4, 0.6], [0, 500, 500, -500, -1200])
    assert_allclose(points(reply)[-1], (0.3, 0))
    assert reply["ultimate_displacement"] == pytest.approx(0.22)


def test_a_drop_that_recovers_is_not_the_ultimate_point(client):
    reply = idealized(client, [0, 0.02, 0.02, 0.1, 0.3], [0, 400, 250, 550, 600])
    assert reply["ultimate_displacement"] == pytest.approx(0.3)
    assert "drop-before-peak" in warning_codes(reply)


@pytest.mark.parametrize("last", [(0.402, 3000), (0.402, -1e7), (50, 370), (2, 0)])
def test_a_diverged_last_step_changes_nothing(client, last):
    d, v = dense()
    reply = idealized(client, np.append(d, last[0]), np.append(v, last[1]))
    assert_allclose(points(reply)[-1], (0.4, 375))
    assert "diverged-steps" in warning_codes(reply)


def test_one_long_step_after_many_elastic_ones_is_kept(client):
    d = np.append(np.linspace(0, 0.05, 30), 0.5)
    reply = idealized(client, d, np.minimum(d * 10_000, 500))
    assert reply["ductility"] == pytest.approx(10)


@pytest.mark.parametrize(("place", "shear"), [(60, 900), (135, 0), (10, 700)])
def test_a_lone_spike_sets_neither_peak_nor_failure(client, place, shear):
    d, v = dense()
    v[place] = shear
    reply = idealized(client, d, v)
    assert reply["ductility"] == pytest.approx(0.33 / 0.05)
    assert "spikes-removed" in warning_codes(reply)


@pytest.mark.parametrize("idealization", IDEALIZATIONS)
@pytest.mark.parametrize("seed", range(5))
def test_noise_of_one_percent_moves_the_result_little(client, idealization, seed):
    d, v = dense(801)
    noisy = v + np.random.default_rng(seed).normal(0, 6, len(v))
    exact, found = (idealized(client, d, each, idealization=idealization) for each in (v, noisy))
    assert found["yield_shear"] == pytest.approx(exact["yield_shear"], rel=0.015)
    assert found["ductility"] == pytest.approx(exact["ductility"], rel=0.06)
    assert "noise-smoothed" in warning_codes(found)


def test_the_sawtooth_of_failing_hinges_is_not_noise(client):
    path = [(0, 0), (0.05, 500)]
    for tooth in range(1, 13):
        d, top = 0.05 + 0.02 * tooth, 500 + 5 * tooth
        path += [(d, top), (d + 1e-5, top - 60), (d + 0.007, top - 15)]
    assert_allclose(points(idealized(client, *np.transpose(path))), path)


def test_cycles_give_their_envelope(client):
    path = [(0, 0), (0.02, 400), (0.04, 500), (-0.04, -500), (0.05, 380), (0.08, 560)]
    path += [(-0.08, -560), (0.09, 400), (0.12, 580), (-0.12, -580), (0, 100)]
    reply = idealized(client, *np.transpose(path))
    assert_allclose(points(reply), [*path[:3], (0.08, 560), (0.12, 580)])
    assert "cyclic-envelope" in warning_codes(reply)


@pytest.mark.parametrize(
    ("d", "v", "field", "words"),
    [
        ([0, 0.1, 0.2], [0, 100], "displacement", "3 displacements and 2 shears"),
        ([0.1], [100], "displacement", "at least two points"),
        ([0.1, 0.1, 0.1], [0, 100, 200], "displacement", "never advances"),
        ([0, 0.1, 0.2], [0, 0, 0], "base_shear", "zero throughout"),
        ([0, 0, 0.2], [0, 500, 500], "displacement", "no elastic branch"),
        ([0, 0.1, 0.2], [500, 500, 500], "displacement", "no elastic branch"),
        (TRILINEAR["displacement"] * 2, TRILINEAR["base_shear"] * 2, "displacement", "several"),
        ([-0.2, -0.05, 0, 0.05, 0.2], [-450, -400, 0, 500, 550], "displacement", "each direction"),
        ([0, 5, 1, 7, 2, 6, 3, 4], [0, 5, 3, 5, 4, 5, 5, 5], "displacement", "back and forth"),
    ],
)
def test_what_is_no_push_is_refused(client, d, v, field, words):
    assert words in refused(post(client, "pushover/idealize", displacement=d, base_shear=v), field)
