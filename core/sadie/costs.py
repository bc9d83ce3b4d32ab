"""The cost of moving between two units: their distance, with a rule that picks one of several shortest plans."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ..locations import spacing
from ..progress import SILENT, Progress

_SQUARE_WEIGHT = 1e-7
_HASH_WEIGHT = 1e-9
# Across more spacings than this the square's weight shrinks, or it would begin to outweigh real differences in length.
_REACH = 100.0
_BLOCK = 2**16


def cost_matrix(xy: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """d + 1e-7 d² + 1e-9 h for every pair of units, scaled to whole numbers.

    d is in median nearest-neighbour distances, between coordinates rounded to 6 decimals, so that origin and scale do
    not matter. The square prefers several short moves to one long one, and the hash h settles what is left. The scale
    is as fine as lets 2n costs add up within 64 bits, which makes the solver's arithmetic exact.
    """
    n = len(xy)
    points = np.round((xy - xy.min(axis=0)) / spacing(xy), 6)
    position = np.argsort(np.lexsort(points.T[::-1])).astype(np.uint64)
    diagonal = float(np.hypot(*points.max(axis=0)))
    square_weight = _SQUARE_WEIGHT * min(1.0, _REACH / diagonal)
    scale = 2.0 ** np.floor(np.log2(2.0**61 / (n * diagonal)))
    costs = np.empty((n, n), np.int64)
    step = max(1, _BLOCK // n)
    for start in range(0, n, step):
        progress.check()
        rows = slice(start, start + step)
        d = cdist(points[rows], points)
        costs[rows] = np.rint(scale * (d + square_weight * d**2 + _HASH_WEIGHT * _hash(position[rows, None], position)))
    return costs


def _hash(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A fixed number in [0, 1) for each unordered pair, by the mixing function of SplitMix64 (Steele et al. 2014)."""
    bits = np.minimum(first, second) << np.uint64(32) | np.maximum(first, second)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits ^= bits >> np.uint64(shift)
        bits *= np.uint64(factor)
    return (bits >> np.uint64(11)).view(np.int64) / 2.0**53
