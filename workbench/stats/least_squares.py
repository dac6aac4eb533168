"""The search for the parameters that minimise a sum of squared residuals."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import Floats

_MOST_STEPS = 600
_RUNAWAY_ESTIMATE = 30


@dataclass(frozen=True)
class Search:
    """Without convergence, `estimates` are where the search was given up, which shows what ran away."""

    estimates: Floats
    converged: bool


def least_squares(
    start: Floats, residuals: Callable[[Floats], Floats], normal_equations: Callable[[Floats], tuple[Floats, Floats]]
) -> Search:
    """Minimises Σr² by the method of Levenberg (1944) and Marquardt (1963).

        (JᵀJ + damping × ridge) step = Jᵀr

    r holds the residuals, observed less implied, and J the derivatives of the implied values by the parameters.
    `normal_equations` gives JᵀJ and Jᵀr. The ridge is the identity matrix times the mean diagonal of JᵀJ.
    """
    estimates = start
    damping = 1e-4
    loss = float((residuals(start) ** 2).sum())
    for _ in range(_MOST_STEPS):
        curvature, gradient = normal_equations(estimates)
        ridge = np.eye(len(start)) * np.diag(curvature).mean()
        while True:
            step = np.linalg.solve(curvature + damping * ridge, gradient)
            new_loss = float((residuals(estimates + step) ** 2).sum())
            # Allowing the loss to rise even by rounding error lets the search circle the minimum for ever.
            if new_loss <= loss or damping > 1e8:
                break
            damping *= 8
        estimates = estimates + step
        loss = new_loss
        damping = max(damping / 8, 1e-9)
        if np.abs(step).max() < 1e-7:
            return Search(estimates, converged=True)
        if np.abs(estimates).max() > _RUNAWAY_ESTIMATE:
            break
    return Search(estimates, converged=False)
