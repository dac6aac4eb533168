"""Against the truth that made the data."""

import numpy as np
import pytest
from scipy.special import chdtrc

from workbench.stats.partial_credit import PartialCredit
from workbench.stats.rasch_fit import Residuals


def thresholds(items, options):
    return np.linspace(-1, 1, items)[:, None] + np.linspace(-1, 1, options - 1)


def simulate(chance, steps, levels):
    """`levels` is respondents × items, or has one column for all items."""
    logs = np.cumsum(np.insert(levels[:, :, None] - steps, 0, 0, axis=2), axis=2)
    return (logs + chance.gumbel(size=logs.shape)).argmax(axis=2)


def test_true_thresholds_are_recovered_at_135_items_of_6_options():
    chance, truth = np.random.default_rng(1), thresholds(135, 6)
    points = simulate(chance, truth, chance.normal(0, 1.5, (1500, 1)))
    points[:40][chance.random((40, 135)) < 0.3] = -1
    found, errors, _ = PartialCredit(points).thresholds()
    sizes = (found - truth.ravel()) / errors
    assert (sizes.mean(), sizes.std()) == pytest.approx((0, 1), abs=0.1)


def test_clean_data_raises_false_alarms_at_about_the_nominal_rate():
    chance, groups, found = np.random.default_rng(2), np.arange(400) % 2, {}
    for _ in range(150):
        points = simulate(chance, thresholds(10, 4), chance.normal(groups * 0.5, 1.2)[:, None])
        model = PartialCredit(points)
        fit, apart = Residuals(model), [PartialCredit(points[groups == it]) for it in (0, 1)]
        (chisq, freedom), (*_, tested, differing) = fit.item_trait(), fit.contrast()
        uniform, crossing = np.array([fit.dif(item, groups[model.used]) for item in range(10)]).T
        for name, alarms in {
            "item–trait": chdtrc(freedom, chisq) < 0.05,
            "uniform": uniform < 0.05,
            "non-uniform": crossing < 0.05,
            "Andersen": chdtrc(29, 2 * (sum(it.log_likelihood for it in apart) - model.log_likelihood)) < 0.05,
            "item residuals": np.abs(fit.fit_residuals(0)) > 1.96,
            "person residuals": np.abs(fit.fit_residuals(1)) > 1.96,
            "t-tests": differing / tested,
        }.items():
            found.setdefault(name, []).append(np.mean(alarms))
        assert np.triu(fit.correlations, 1).max() < 0.3
    rates = {name: np.mean(it) for name, it in found.items()}
    assert rates == pytest.approx(dict.fromkeys(rates, 0.05), abs=0.03)


def test_planted_faults_are_found():
    chance, groups = np.random.default_rng(3), np.arange(1000) % 2
    levels = np.tile(chance.normal(0, 1.3, (1000, 1)), 12)
    levels[:, 0] += groups * 0.7
    levels[:, 5] *= np.where(groups, 1.8, 0.5)
    levels[:, 7] = chance.normal(size=1000)
    points = simulate(chance, thresholds(12, 4), levels)
    points[:, 3] = np.where(chance.random(1000) < 0.6, points[:, 2], points[:, 3])
    fit = Residuals(model := PartialCredit(points))
    assert fit.dif(0, groups[model.used])[0] < 0.001
    assert fit.dif(5, groups[model.used])[1] < 0.001
    assert fit.fit_residuals(0).argmax() == fit.item_trait()[0].argmax() == 7
    assert np.argwhere(np.triu(fit.correlations, 1) > 0.3).tolist() == [[2, 3]]


def test_a_second_dimension_is_found():
    chance = np.random.default_rng(4)
    levels = np.tile(chance.normal(0, 1.3, (500, 2)), 6)
    _, loadings, tested, differing = Residuals(PartialCredit(simulate(chance, thresholds(12, 4), levels))).contrast()
    assert (loadings > 0).tolist() == [True, False] * 6
    assert differing / tested > 0.2
