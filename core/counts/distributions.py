"""The logarithms of the probabilities of counts x, under three distributions with a given mean."""

from __future__ import annotations

import numpy as np
from scipy.special import betaln, gammaln, logsumexp, wrightomega, xlogy

_TERMS = np.arange(49)


def poisson(x: np.ndarray, mean: float | np.ndarray) -> np.ndarray:
    return xlogy(x, mean) - mean - gammaln(x + 1)


def negative_binomial(x: np.ndarray, mean: float, k: float) -> np.ndarray:
    """Variance mean + mean² / k."""
    return -np.log(k + x) - betaln(k, x + 1) - k * np.log1p(mean / k) - x * np.log1p(k / mean)


def neyman_a(x: np.ndarray, mean: float, size: float) -> np.ndarray:
    """A Poisson number of clusters, each with a Poisson number of individuals whose mean is ``size`` (Neyman 1939).

    The terms of the sum over j clusters form one smooth peak. Summing 49 of them about it, at a stride under its
    standard deviation, gives the whole sum to rounding at a cost that does not grow with the counts.
    """
    clusters = mean / size
    count = np.maximum(x, 1.0)[:, None]
    peak = count / wrightomega(np.log(count / clusters) + size).real
    stride = np.maximum(1, np.floor(0.75 * peak / np.sqrt(peak + count)))
    j = np.maximum(1, np.round(peak) - stride * (len(_TERMS) // 2)) + stride * _TERMS
    positive = logsumexp(poisson(j, clusters) + poisson(count, j * size), axis=1) + np.log(stride[:, 0])
    return np.where(x > 0, positive, clusters * np.expm1(-size))
