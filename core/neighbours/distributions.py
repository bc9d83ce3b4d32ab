"""Probability models of s, the distance to the k-th neighbour."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import betainc, betaln, gammainc, gammaln, poch, xlogy


@dataclass(frozen=True)
class RandomModel:
    """λπs² ~ Gamma(k), where λ is the ``density`` of points (Thompson 1956)."""

    order: int
    density: float

    def pdf(self, s: Any) -> np.ndarray:
        root = np.sqrt(np.pi * self.density)
        x = root * np.asarray(s, dtype=float)
        return 2 * root * np.exp(xlogy(2 * self.order - 1, x) - x**2 - gammaln(self.order))

    def cdf(self, s: Any) -> np.ndarray:
        return gammainc(self.order, np.pi * self.density * np.square(s))

    def moment(self, power: float) -> float:
        """E[s ** power]."""
        return float(poch(self.order, power / 2) / (np.pi * self.density) ** (power / 2))


@dataclass(frozen=True)
class AggregatedModel:
    """πβs² ~ BetaPrime(k, α + 1) from an individual (Gao 2013), BetaPrime(k, α) from a location (Eberhardt 1967)."""

    order: int
    alpha: float
    beta: float
    from_individuals: bool = True

    @property
    def density(self) -> float:
        """Points per unit of area, λ = αβ."""
        return self.alpha * self.beta

    @property
    def _shape(self) -> float:
        return self.alpha + self.from_individuals

    def pdf(self, s: Any) -> np.ndarray:
        k, root = self.order, np.sqrt(np.pi * self.beta)
        x = root * np.asarray(s, dtype=float)
        return 2 * root * np.exp(xlogy(2 * k - 1, x) - (k + self._shape) * np.log1p(x**2) - betaln(k, self._shape))

    def cdf(self, s: Any) -> np.ndarray:
        x = np.pi * self.beta * np.square(s)
        return betainc(self.order, self._shape, x / (1 + x))

    def moment(self, power: float) -> float:
        """E[s ** power], which is infinite where the tail is too heavy."""
        half = power / 2
        if self._shape <= half:
            return float("inf")
        return float(poch(self.order, half) / poch(self._shape - half, half) / (np.pi * self.beta) ** half)


def moment_ratio(alpha: Any, order: int) -> Any:
    """E[s²] / E[s]² from an individual. It falls with α, towards the random model's k Γ(k)² / Γ(k + ½)²."""
    return order / poch(order, 0.5) ** 2 * poch(alpha + 0.5, 0.5) ** 2 / alpha


def ks_distance(model: RandomModel | AggregatedModel, ordered: np.ndarray) -> float:
    """The Kolmogorov–Smirnov distance between the model and the sorted distances."""
    n = len(ordered)
    # The model's distribution function rises, so its values at a few marks bound the gap between them. Only stretches
    # that could hold the largest gap are evaluated in full.
    stride = max(1, int(np.sqrt(n) / 8))
    marks = np.append(np.arange(0, n - 1, stride), n - 1)
    at_marks = model.cdf(ordered[marks])
    least = np.maximum(at_marks - marks / n, (marks + 1) / n - at_marks).max()
    most = np.maximum(at_marks[1:] - marks[:-1] / n, (marks[1:] + 1) / n - at_marks[:-1])
    rank = np.flatnonzero(np.repeat(most > least, np.diff(marks)))
    fitted = model.cdf(ordered[rank])
    return float(np.maximum(fitted - rank / n, (rank + 1) / n - fitted).max(initial=least))
