"""The probabilities of the cells that thresholds cut from a standard bivariate normal distribution.

Φ and φ are the normal distribution function and density, and Φ₂ and φ₂ the bivariate ones with correlation ρ.
A corner of a cell lies at a threshold h of the row item and a threshold k of the column item.
"""

from functools import cache

import numpy as np

from workbench.stats.arrays import Floats


def normal_density(x: Floats) -> Floats:
    """φ(x) = exp(−x² / 2) / √(2π); in R, `dnorm`."""
    return np.asarray(np.exp(-(x**2) / 2) / np.sqrt(2 * np.pi))


def cell_probabilities(
    row_thresholds: Floats, column_thresholds: Floats, independent: Floats, rho: Floats
) -> tuple[Floats, Floats]:
    """Each cell's probability and its derivative by ρ, as pairs × row options × column options.

        Φ₂(h, k; ρ) − Φ(h) Φ(k) = 1/(2π) ∫ exp((hk sin θ − (h² + k²)/2) / cos² θ) dθ, from 0 to arcsin ρ
        ∂Φ₂/∂ρ = φ₂(h, k; ρ)    = exp((hkρ − (h² + k²)/2) / (1 − ρ²)) / (2π √(1 − ρ²))

    The first line is the integral of the second, with ρ = sin θ. `independent` holds the probabilities at ρ = 0.
    Source: Plackett (1954). In R, Φ₂ is `pbivnorm::pbivnorm`.
    """
    h = row_thresholds[:, :, None]
    k = column_thresholds[:, None, :]
    half_squares = (h**2 + k**2) / 2
    hk = h * k

    # The integrand gets steep near ±1, and needs more nodes there.
    node_count = 10 if np.abs(rho).max() < 0.8 else 40
    nodes, weights = _gauss_legendre(node_count)
    rho = rho[:, None, None]
    upper_limit = np.arcsin(rho)
    sine = np.sin(nodes[:, None, None, None] * upper_limit)
    mean_integrand = np.tensordot(weights, np.exp((sine * hk - half_squares) / (1 - sine**2)), 1)
    excess = mean_integrand * upper_limit / (2 * np.pi)
    probabilities = np.maximum(independent + _corners_to_cells(excess), 1e-14)

    density = np.exp((rho * hk - half_squares) / (1 - rho**2)) / (2 * np.pi * np.sqrt(1 - rho**2))
    return probabilities, _corners_to_cells(density)


def threshold_derivatives(own_thresholds: Floats, other_thresholds: Floats, rho: Floats) -> Floats:
    """The derivative by a threshold h of each cell just below it, as pairs × thresholds × the other item's options.

        φ(h) × [Φ((k − ρh) / √(1 − ρ²)) at the cell's upper k, less the same at its lower k]

    The cell just above h has the same derivative with the opposite sign. Source: Olsson (1979).
    """
    from scipy.special import ndtr

    h = own_thresholds[:, :, None]
    k = other_thresholds[:, None, :]
    rho = rho[:, None, None]
    below_k = ndtr((k - rho * h) / np.sqrt(1 - rho**2))
    return np.asarray(np.diff(below_k, axis=2, prepend=0, append=1) * normal_density(h))


@cache
def _gauss_legendre(count: int) -> tuple[Floats, Floats]:
    """The nodes and weights for integrating from 0 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


def _corners_to_cells(corners: Floats) -> Floats:
    """From a function at the inner corners of each table, which is 0 along the edges, to its sum over each cell."""
    padded = np.zeros((len(corners), corners.shape[1] + 2, corners.shape[2] + 2))
    padded[:, 1:-1, 1:-1] = corners
    return np.diff(np.diff(padded, axis=1), axis=2)
