"""Distances to the nearest points and to the boundary, for the data and for random patterns."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..locations import rounding_error
from ..messages import notice
from ..montecarlo import Batch
from ..progress import Progress
from ..studyarea import StudyArea

MAX_POINTS = 1_000_000
MAX_SIMULATED_POINTS = 2_000_000_000
NOT_TESTED = notice("not_tested", "SIMULATIONS is 0, so there is no p-value and no verdict.")

_BLOCK = 20_000
# Beyond this many points, a search is faster if successive points are near one another.
_SORT_FROM = 10_000


class Search:
    """The neighbours among ``xy``. Distances that are only rounding come back as 0."""

    def __init__(self, xy: np.ndarray) -> None:
        self._tree = cKDTree(xy, balanced_tree=False, compact_nodes=False)
        self._rounding = rounding_error(xy)

    def distances(self, centres: np.ndarray, orders: int, progress: Progress, *, members: bool) -> np.ndarray:
        """A row per centre and a column per order. Centres that are ``members`` are not their own neighbours."""
        found = np.empty((len(centres), orders))
        ranks = np.arange(1, orders + 1) + members
        for block in _blocks(len(centres), _BLOCK * 8 // (orders + 7), progress):
            found[block] = self._tree.query(centres[block], k=ranks)[0]
        found[found <= self._rounding] = 0
        return found


def boundary_distances(xy: np.ndarray, area: StudyArea, progress: Progress) -> np.ndarray:
    """`StudyArea.boundary_distance`, in steps that can be cancelled."""
    return np.concatenate([area.boundary_distance(xy[block]) for block in _blocks(len(xy), _BLOCK // 2, progress)])


def batch_size(n: int) -> int:
    """How many random patterns of ``n`` points to handle at once."""
    return max(1, min(50, _BLOCK // n))


def random_patterns(area: StudyArea, n: int, batch: Batch) -> Iterator[tuple[np.ndarray, np.ndarray, Progress]]:
    """Each simulation's uniform points, their distances to the boundary, and the progress of the work left on them."""
    draws = np.stack([generator.random((n, 2)) for generator in batch.generators()])
    if n >= _SORT_FROM:
        draws = np.take_along_axis(draws, draws[:, :, 1:].argsort(axis=1), axis=1)
    xy = draws.reshape(-1, 2)
    for block in _blocks(len(xy), _BLOCK, batch.progress.part(0, 0.1)):
        xy[block] = area.from_unit_square(xy[block])
    to_edge = boundary_distances(xy, area, batch.progress.part(0.1, 0.3)).reshape(-1, n)
    for index, pattern in enumerate(xy.reshape(-1, n, 2)):
        yield pattern, to_edge[index], batch.progress.part(0.3, 1).share(index, len(batch))


def _blocks(count: int, size: int, progress: Progress) -> Iterator[slice]:
    for start in range(0, count, size):
        progress.update(start / count)
        yield slice(start, start + size)
