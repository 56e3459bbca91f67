import numpy as np
import pytest
from scipy import optimize, stats

from tests.fragility import published
from tests.fragility.calls import ask, message, post
from tests.replies import refused, warning_codes

STRIPES = {"im": [0.2, 0.4, 0.6, 0.8], "analyses": 20}


def test_moments_have_exact_bounds_and_a_lilliefors_test(client):
    reply = ask(client, "fit", capacities=published.BAKER_CAPACITIES)
    names = ("median", "beta", "median_lower", "median_upper", "beta_lower", "beta_upper")
    expected = (1.06923, 0.408075, 0.933211, 1.22507, 0.331851, 0.530073)
    assert [reply[name] for name in names] == pytest.approx(expected, rel=1e-4)
    goodness = reply["goodness"]
    assert goodness["statistic"] == pytest.approx(0.0947685, rel=1e-4)
    assert goodness["critical_value"] == pytest.approx(0.144064, rel=1e-4)
    assert not goodness["rejected"]
    logs = np.log(published.BAKER_CAPACITIES)
    simulated = stats.goodness_of_fit(stats.norm, logs, statistic="ks", rng=1)
    assert goodness["p_value"] == pytest.approx(simulated.pvalue, abs=0.04)


def test_the_band_on_moments_is_that_of_the_noncentral_t(client):
    logs = np.log(published.BAKER_CAPACITIES)
    count = len(logs)
    observed = count**0.5 * (np.log(0.7) - logs.mean()) / logs.std(ddof=1)
    shifts = [
        optimize.brentq(lambda nc, p=p: stats.nct.cdf(observed, count - 1, nc) - p, -12, 0)
        for p in (0.975, 0.025)
    ]
    fields = {"capacities": published.BAKER_CAPACITIES, "curve_im": [0.7], "resamples": 10_000}
    curve = ask(client, "fit", **fields)["curve"]
    expected = stats.norm.cdf(np.array(shifts) / count**0.5)
    assert curve["lower"] + curve["upper"] == pytest.approx(expected, rel=0.04)


def test_two_clusters_are_rejected_as_lognormal(client):
    capacities = [*np.linspace(0.5, 0.55, 15), *np.linspace(2, 2.2, 15)]
    assert "poor-fit" in warning_codes(ask(client, "fit", capacities=capacities))


def test_a_truncated_ida(client):
    reply = ask(client, "fit", **published.BAKER_TRUNCATED)
    assert (reply["median"], reply["beta"]) == pytest.approx((1.05822, 0.382139), rel=1e-3)
    assert reply["capacities"][24:26] == [1.22, None]
    assert reply["median_lower"] < reply["median"] < reply["median_upper"]


@pytest.mark.parametrize("seed", range(5))
def test_a_truncated_ida_agrees_with_scipy(client, seed):
    logs = np.random.default_rng(seed).normal(0.3, 0.5, 40)
    limit = np.quantile(logs, 0.1 + 0.2 * seed)
    reached, survivors = logs[logs <= limit], int((logs > limit).sum())
    mean, beta = stats.norm.fit(stats.CensoredData(reached, right=[limit] * survivors))
    fields = {"survivors": survivors, "im_max": np.exp(limit), "resamples": 100}
    reply = ask(client, "fit", capacities=np.exp(reached).tolist(), **fields)
    assert (reply["median"], reply["beta"]) == pytest.approx((np.exp(mean), beta), rel=1e-3)


def test_bootstrap_bounds_on_a_large_sample_are_those_of_the_normal_theory(client):
    # With 1 survivor in 400, the errors are nearly β/√N and β/√(2N).
    capacities = np.exp(0.5 * stats.norm.ppf((np.arange(399) + 0.5) / 400))
    reply = ask(client, "fit", capacities=capacities.tolist(), survivors=1, im_max=4)
    assert np.log(reply["median_upper"] / reply["median_lower"]) == pytest.approx(
        3.92 / 40, rel=0.08
    )
    assert reply["beta_upper"] - reply["beta_lower"] == pytest.approx(1.96 / 800**0.5, rel=0.08)


@pytest.mark.parametrize(
    ("fields", "median", "beta", "deviance"),
    [
        (published.BAKER_STRIPES, 1.07612, 0.429237, 2.81973),
        (published.WOOD_STRIPES, 2.38114, 0.571751, 7.50031),
    ],
)
def test_stripes(client, fields, median, beta, deviance):
    reply = ask(client, "stripes", **fields)
    found = reply["median"], reply["beta"], reply["goodness"]["statistic"]
    assert found == pytest.approx((median, beta, deviance), rel=1e-3)
    assert reply["goodness"]["p_value"] == pytest.approx(
        stats.chi2.sf(deviance, len(fields["im"]) - 2), rel=1e-3
    )


def test_bounds_on_stripes_match_the_fisher_information(client):
    reply = ask(client, "stripes", **published.WOOD_STRIPES)
    z = np.log(np.array(published.WOOD_STRIPES["im"]) / 2.38114) / 0.571751
    weights = 45 * stats.norm.pdf(z) ** 2 / (stats.norm.cdf(z) * stats.norm.sf(z))
    terms = np.array([np.ones_like(z), z]) / 0.571751
    widths = 3.92 * np.sqrt(np.diag(np.linalg.inv(terms * weights @ terms.T)))
    found = (
        np.log(reply["median_upper"] / reply["median_lower"]),
        reply["beta_upper"] - reply["beta_lower"],
    )
    assert found == pytest.approx(widths, rel=0.08)


def test_two_stripes_are_fitted_exactly(client):
    reply = ask(client, "stripes", im=[0.5, 1], analyses=[10, 10], exceedances=[1, 5])
    assert (reply["median"], reply["beta"]) == pytest.approx((1, np.log(2) / stats.norm.ppf(0.9)))
    assert reply["goodness"] is None
    assert "degenerate-resamples" in warning_codes(reply)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        (STRIPES | {"exceedances": [0, 0, 20, 20]}, ["separation", "0.4 g", "0.6 g"]),
        (STRIPES | {"exceedances": [0, 7, 20, 20]}, ["separation at 0.4 g"]),
        (STRIPES | {"exceedances": [0, 0, 0, 0]}, ["no exceedances"]),
        (STRIPES | {"exceedances": [20, 20, 20, 20]}, ["only exceedances"]),
        (STRIPES | {"exceedances": [15, 10, 6, 2]}, ["falls with intensity"]),
        (STRIPES | {"exceedances": [20, 20, 0, 0]}, ["falls with intensity"]),
        (STRIPES | {"exceedances": [7, 7, 7, 7]}, ["hardly rises"]),
        (STRIPES | {"im": [1, 1], "exceedances": [3, 9]}, ["only one intensity"]),
    ],
)
def test_stripes_that_fix_no_curve(client, fields, words):
    text = refused(post(client, "stripes", **fields), "exceedances")
    assert all(word in text for word in ["not identifiable", *words])


@pytest.mark.parametrize(
    ("route", "fields", "field"),
    [
        ("fit", {}, "capacities"),
        ("fit", {"capacities": [1.2]}, "capacities"),
        ("fit", {"capacities": [1.2, 1.2, 1.2]}, "capacities"),
        ("fit", {"capacities": [1.2], "survivors": 9, "im_max": 2}, "capacities"),
        ("fit", {"capacities": [1e-9, 1e9]}, "capacities"),
        ("fit", {"capacities": [0, 1, 2]}, "capacities"),
        ("fit", {"capacities": [1, 2], "survivors": 3}, "im_max"),
        ("fit", {"capacities": [1, 2], "im_max": 3}, "survivors"),
        ("fit", {"capacities": [1, 2], "thresholds": [0.02]}, "thresholds"),
        ("stripes", STRIPES | {"exceedances": [0, 3, 21, 20]}, "exceedances"),
        ("stripes", STRIPES | {"exceedances": [0, 0.2, 0.5, 0.9]}, "exceedances"),
        ("stripes", STRIPES | {"exceedances": [1, 2]}, "exceedances"),
        ("cloud", {"im": [1, 2], "edp": [1, 3], "thresholds": 2}, "edp"),
        ("cloud", {"im": [1, 1, 1], "edp": [1, 3, 2], "thresholds": 2}, "im"),
        ("cloud", {"im": [1, 2, 3], "edp": [3, 2.5, 1], "thresholds": 2}, "edp"),
        ("cloud", {"im": [1, 2, 3], "edp": [1, 0, 3], "thresholds": 2}, "edp"),
        ("cloud", {"im": [1, 2, 3, 4], "edp": [1, 3, 4, None], "thresholds": 2}, "collapsed"),
        ("cloud", published.CLOUD | {"collapsed": [False] * 30}, "edp"),
        ("cloud", published.CLOUD | {"limit_names": ["a", "b"]}, "limit_names"),
    ],
)
def test_refusals(client, route, fields, field):
    refused(post(client, route, **fields), field)


def test_weak_data_are_called_weak(client):
    reply = ask(client, "fit", capacities=[0.8, 0.9, 1.0], survivors=5, im_max=1.05)
    assert {"few-records", "median-extrapolated", "degenerate-resamples"} <= warning_codes(reply)


def test_a_cloud_with_collapses(client):
    reply = ask(client, "cloud", **published.CLOUD, curve_im=[0.5, 1.0, 1.5])
    expected = {
        "a": 0.0167882,
        "b": 1.29212,
        "sigma": 0.345343,
        "gamma0": -0.211678,
        "gamma1": 4.45735,
    }
    assert {name: reply["regression"][name] for name in expected} == pytest.approx(
        expected, rel=1e-3
    )
    (state,) = reply["limit_states"]
    assert state["curve"]["probability"] == pytest.approx([0.0364595, 0.616472, 0.973664], rel=1e-3)
    assert (state["median"], state["beta"]) == pytest.approx((0.925744, 0.273857), rel=1e-3)
    assert reply["collapse"]["median"] == pytest.approx(np.exp(0.211678 / 4.45735), rel=1e-3)


def test_a_cloud_without_collapses_is_lognormal(client):
    standing = [
        run for run in zip(published.CLOUD["im"], published.CLOUD["edp"], strict=True) if run[1]
    ]
    im, edp = zip(*standing, strict=True)
    reply = ask(client, "cloud", im=im, edp=edp, thresholds=[0.02])
    assert reply["collapse"] is None
    state = reply["limit_states"][0]
    assert (state["median"], state["beta"]) == pytest.approx((1.14508, 0.267268), rel=1e-3)
    state = ask(client, "cloud", im=im, edp=edp, thresholds=[0.02], threshold_beta=0.3)
    assert state["summary"]["beta"] == pytest.approx([np.hypot(0.345343, 0.3) / 1.29212], rel=1e-3)


def test_flags_mark_collapses_as_gaps_do(client):
    edp = published.CLOUD["edp"]
    flagged = {"edp": [each or 9.0 for each in edp], "collapsed": [not each for each in edp]}
    by_flags = ask(client, "cloud", **published.CLOUD | flagged)
    assert by_flags["limit_states"] == ask(client, "cloud", **published.CLOUD)["limit_states"]


def test_a_cloud_on_one_line_is_a_step(client):
    reply = ask(client, "cloud", im=[1, 2, 3, 4], edp=[0.1, 0.2, 0.3, 0.4], thresholds=[0.25])
    assert reply["summary"] == {"name": ["LS1"], "median": [pytest.approx(2.5)], "beta": [0]}
    assert "2.5 g" in message(reply, "step-fragility")


SAMPLED = [
    ("fit", {"capacities": published.BAKER_CAPACITIES}),
    ("fit", published.BAKER_TRUNCATED),
    ("stripes", published.WOOD_STRIPES),
    ("cloud", published.CLOUD | {"thresholds": [0.02, 0.005]}),
]


@pytest.mark.parametrize(("route", "fields"), SAMPLED)
def test_the_seed_moves_the_bounds_alone(client, route, fields):
    first, again, other = (ask(client, route, **fields, seed=seed) for seed in (0, 0, 1))
    assert first == again
    assert first["summary"] == other["summary"]
    bands = [reply.get("collapse", reply)["curve"]["lower"] for reply in (first, other)]
    assert bands[0] != bands[1]


@pytest.mark.parametrize(("route", "fields"), SAMPLED)
def test_probabilities_rise_with_intensity_inside_their_band(client, route, fields):
    reply = ask(client, route, **fields)
    for state in [*reply.get("limit_states", []), reply.get("collapse", reply)]:
        curves = np.array([state["curve"][name] for name in ("lower", "probability", "upper")])
        assert (np.diff(curves, axis=1) >= 0).all()
        assert (np.diff(curves, axis=0) >= 0).all()
        assert curves[1, 0] < 0.02
        assert curves[1, -1] > 0.98


@pytest.mark.parametrize(("route", "fields"), SAMPLED)
@pytest.mark.parametrize("factor", [0.01, 7.0])
def test_scaling_the_intensities_scales_only_the_median(client, route, fields, factor):
    scaled = {
        name: np.multiply(value, factor).tolist()
        for name, value in fields.items()
        if name in ("im", "capacities", "im_max")
    }
    before, after = (ask(client, route, **each)["summary"] for each in (fields, fields | scaled))
    assert after["median"] == pytest.approx(np.multiply(before["median"], factor), rel=1e-6)
    assert after["beta"] == pytest.approx(before["beta"], rel=1e-6)
