"""The cost of moving between two units: their distance, with a rule that picks one of several shortest plans."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ..locations import spacing
from ..progress import SILENT, Progress

# Costs are whole numbers below 2**48, stored with 13 spare bits below them in which the solver labels 8,192 sources.
MAX_COST = 2**48
LABEL_BITS = 13

_SQUARE_WEIGHT = 1e-7
_HASH_WEIGHT = 1e-9
# Across more spacings than this the square's weight shrinks, or it would begin to outweigh real differences in length.
_REACH = 100.0
_BLOCK = 2**16


@dataclass(frozen=True)
class Costs:
    """``matrix`` has the cost between any two ``points``, about ``scale`` times their distance, shifted left by
    `LABEL_BITS`."""

    points: np.ndarray
    scale: float
    matrix: np.ndarray


def costs_between(xy: np.ndarray, progress: Progress = SILENT) -> Costs:
    """d + 1e-7 d² + 1e-9 h for every pair of units, scaled to whole numbers, on which arithmetic is exact.

    d is in median nearest-neighbour distances, between coordinates rounded to 6 decimals, so that origin and scale do
    not matter. The square prefers several short moves to one long one, and the hash h settles what is left.
    """
    n = len(xy)
    extent = float(np.ptp(xy, axis=0).max())
    # Far from the origin one spacing has few good digits. Taking it from the extent keeps a long grid on whole numbers.
    points = np.round((xy - xy.min(axis=0)) / extent * round(extent / spacing(xy), 3), 6)
    position = np.argsort(np.lexsort(points.T[::-1])).astype(np.uint64)
    diagonal = float(np.hypot(*points.max(axis=0)))
    square_weight = _SQUARE_WEIGHT * min(1.0, _REACH / diagonal)
    scale = MAX_COST / (1.001 * diagonal)
    matrix = np.empty((n, n), np.int64)
    step = max(1, _BLOCK // n)
    for start in range(0, n, step):
        progress.update(start / n)
        rows = slice(start, start + step)
        d = cdist(points[rows], points)
        cost = d + square_weight * d**2 + _HASH_WEIGHT * _hash(position[rows, None], position)
        matrix[rows] = np.rint(scale * cost).astype(np.int64) << LABEL_BITS
    return Costs(points, scale, matrix)


def _hash(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A fixed number in [0, 1) for each unordered pair, by the mixing function of SplitMix64 (Steele et al. 2014)."""
    bits = np.minimum(first, second) << np.uint64(32) | np.maximum(first, second)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits ^= bits >> np.uint64(shift)
        bits *= np.uint64(factor)
    return (bits >> np.uint64(11)).view(np.int64) / 2.0**53
