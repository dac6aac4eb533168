"""Diagonally weighted least squares on polychoric correlations, with lavaan's scaled and shifted test.

A model is fitted by minimising (s − σ)ᵀ W (s − σ). The symbols in this file are:

    n   the number of respondents
    s   the polychoric correlations, one for each pair of items
    σ   the correlations that the model implies
    Γ   the covariance matrix of s in this sample; lavaan's Gamma is about n times as large
    W   the diagonal matrix of weights, 1 / diag(Γ)
    G   W^½ Γ W^½, which is Γ standardized to a correlation matrix
    Δ   the derivatives of σ by the model's parameters
    Q   an orthonormal basis of the columns of W^½ Δ
    U   I − QQᵀ, so that UG has the same traces as the UΓ of the papers

Source: Muthén, du Toit and Spisic (1997). In R, lavaan's `estimator = "WLSMV"`.
"""

from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import Floats
from workbench.stats.polychoric import Polychoric

_ROWS_PER_BAND = 512


@dataclass(frozen=True)
class Fit:
    """lavaan's `.scaled` indices. A model without degrees of freedom has none of those that are None."""

    chisq: float
    df: int
    p: float | None
    cfi: float | None
    tli: float | None
    rmsea: float | None
    rmsea_ci: tuple[float, float] | None
    srmr: float


class Weighting:
    """The weights and the matrix G of a sample. `root_weights` is the diagonal of W^½.

    G is pairs × pairs, and equals ZᵀZ for the standardized influences Z, which are respondents × pairs.
    Only the smaller of the two is kept, unless `whole` says whether to keep G.
    """

    def __init__(self, sample: Polychoric, whole: bool | None = None) -> None:
        self.sample = sample
        if whole is None:
            whole = sample.people >= len(sample.values)
        self._keeps_gamma = whole
        if whole:
            self._gamma, standard_errors = _standardized_gamma(sample)
            gram = self._gamma
        else:
            self._influences, standard_errors = _standardized_influences(sample)
            # The squares of ZZᵀ have the same sum as those of ZᵀZ.
            gram = self._influences @ self._influences.T
        self.root_weights = 1 / standard_errors
        self._trace_gamma_squared = float(np.einsum("ij,ij->", gram, gram))

    def gamma_times(self, matrix: Floats) -> Floats:
        """The product of G and `matrix`."""
        if self._keeps_gamma:
            return np.asarray(self._gamma @ matrix)
        return np.asarray(self._influences.T @ (self._influences @ matrix))

    def fit(self, implied: Floats, basis: Floats) -> Fit:
        """The fit of a model, where `implied` is σ and `basis` is Q.

            df   = pairs − parameters
            SRMR = √(Σ(s − σ)² / (pairs + items))

        The baseline model has σ = 0 and no parameters, so its U is the identity matrix.
        In R, `lavaan::fitMeasures` gives `srmr`, and the others with `.scaled` after their names.
        """
        from scipy.special import chdtrc

        sample = self.sample
        pairs = len(self.root_weights)
        residuals = sample.values - implied
        df = pairs - basis.shape[1]
        srmr = float(np.sqrt((residuals**2).sum() / (pairs + sample.items)))
        if df == 0:
            return Fit(chisq=0.0, df=0, p=None, cfi=None, tli=None, rmsea=None, rmsea_ci=None, srmr=srmr)

        trace_ug, trace_ug_squared = self._traces(basis)
        chisq = self._scaled_and_shifted(residuals, df, trace_ug, trace_ug_squared)
        baseline_df = pairs
        baseline_chisq = self._scaled_and_shifted(sample.values, baseline_df, pairs, self._trace_gamma_squared)
        return Fit(
            chisq=chisq,
            df=df,
            p=float(chdtrc(df, max(chisq, 0))),
            cfi=_cfi(chisq, df, baseline_chisq, baseline_df),
            tli=_tli(chisq, df, baseline_chisq, baseline_df),
            rmsea=_rmsea(max(chisq - df, 0), df, sample.people),
            rmsea_ci=_rmsea_interval(chisq, df, sample.people),
            srmr=srmr,
        )

    def _traces(self, basis: Floats) -> tuple[float, float]:
        """The two traces that the test needs, without forming U. ‖A‖² is the sum of the squares in A.

        tr(UG)    = pairs − tr(QᵀGQ)
        tr((UG)²) = tr(G²) − 2 ‖GQ‖² + ‖QᵀGQ‖²
        """
        gq = self.gamma_times(basis)
        qgq = basis.T @ gq
        trace_ug = len(self.root_weights) - np.trace(qgq)
        trace_ug_squared = self._trace_gamma_squared - 2 * np.vdot(gq, gq) + np.vdot(qgq, qgq)
        return trace_ug, trace_ug_squared

    def _scaled_and_shifted(self, residuals: Floats, df: int, trace_ug: float, trace_ug_squared: float) -> float:
        """The test statistic, corrected to have the mean and the variance of a χ² with df degrees of freedom.

            T  = (s − σ)ᵀ W (s − σ) × (n − 1) / n
            a  = √(df / tr((UG)²))
            χ² = a (T − tr(UG)) + df

        Source: Asparouhov and Muthén (2010). In R, lavaan's `test = "scaled.shifted"`.
        """
        n = self.sample.people
        t = ((residuals * self.root_weights) ** 2).sum() * (n - 1) / n
        a = np.sqrt(df / trace_ug_squared)
        return float(a * (t - trace_ug) + df)


def _standardized_gamma(sample: Polychoric) -> tuple[Floats, Floats]:
    """G, and the standard errors of the correlations."""
    pairs = len(sample.values)
    gamma = np.zeros((pairs, pairs))
    # The upper triangle is filled in bands, so that no second matrix of this size is ever made.
    band_starts = range(0, pairs, _ROWS_PER_BAND)
    for influences in sample.influences():
        for start in band_starts:
            band = slice(start, start + _ROWS_PER_BAND)
            gamma[band, start:] += influences[:, band].T @ influences[:, start:]
    for start in band_starts:
        band = slice(start, start + _ROWS_PER_BAND)
        gamma[start:, band] = gamma[band, start:].T
    standard_errors = np.sqrt(np.diag(gamma))
    gamma /= standard_errors[:, None]
    gamma /= standard_errors
    return gamma, standard_errors


def _standardized_influences(sample: Polychoric) -> tuple[Floats, Floats]:
    """Z, and the standard errors of the correlations."""
    influences = np.concatenate(list(sample.influences()))
    standard_errors = np.sqrt(np.einsum("np,np->p", influences, influences))
    influences /= standard_errors
    return influences, standard_errors


def _cfi(chisq: float, df: int, baseline_chisq: float, baseline_df: int) -> float:
    """The comparative fit index (Bentler 1990), where B marks the baseline model.

    CFI = 1 − max(χ² − df, 0) / max(χ²_B − df_B, χ² − df, 0)
    """
    misfit = max(chisq - df, 0)
    baseline_misfit = max(baseline_chisq - baseline_df, chisq - df, 0)
    if baseline_misfit == 0:
        return 1.0
    return 1 - misfit / baseline_misfit


def _tli(chisq: float, df: int, baseline_chisq: float, baseline_df: int) -> float | None:
    """The index of Tucker and Lewis (1973), or None if even the baseline model B has no misfit.

    TLI = (χ²_B / df_B − χ² / df) / (χ²_B / df_B − 1)
    """
    if baseline_chisq > baseline_df:
        baseline_ratio = baseline_chisq / baseline_df
        return (baseline_ratio - chisq / df) / (baseline_ratio - 1)
    return None


def _rmsea(noncentrality: float, df: int, n: int) -> float:
    """The root mean square error of approximation (Browne and Cudeck 1993).

    RMSEA = √(λ / (df (n − 1))), where the noncentrality λ is estimated by max(χ² − df, 0).
    """
    return float(np.sqrt(noncentrality / df / (n - 1)))


def _rmsea_interval(chisq: float, df: int, n: int) -> tuple[float, float]:
    """The 90% interval, from the noncentralities that make χ² the 95th and the 5th percentile."""
    low = _rmsea(_noncentrality(chisq, df, 0.95), df, n)
    high = _rmsea(_noncentrality(chisq, df, 0.05), df, n)
    return low, high


def _noncentrality(chisq: float, df: int, share_below: float) -> float:
    """The λ for which R's `pchisq(chisq, df, ncp = λ)` is `share_below`, or 0 if there is none."""
    from scipy.special import chdtr, chndtrinc

    if chdtr(df, max(chisq, 0)) > share_below:
        return float(chndtrinc(chisq, df, share_below))
    return 0.0
