"""Distances to the nearest points, and the random patterns to compare them with."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..locations import rounding_error
from ..mapped import in_blocks
from ..messages import notice
from ..montecarlo import Batch
from ..progress import Progress
from ..studyarea import StudyArea

MAX_SIMULATED_POINTS = 2_000_000_000
NOT_TESTED = notice("not_tested", "SIMULATIONS is 0, so there is no p-value and no verdict.")

_BATCH_POINTS = 20_000
# Beyond this many points, a search is faster if successive points are near one another.
_SORT_FROM = 10_000


class Search:
    """The neighbours among ``xy``. Distances that are only rounding come back as 0."""

    def __init__(self, xy: np.ndarray) -> None:
        self._tree = cKDTree(xy, balanced_tree=False, compact_nodes=False)
        self._rounding = rounding_error(xy)

    def distances(self, centres: np.ndarray, orders: int, progress: Progress, *, members: bool) -> np.ndarray:
        """A row per centre and a column per order. Centres that are ``members`` are not their own neighbours."""
        ranks = np.arange(1, orders + 1) + members
        found = in_blocks(lambda block: self._tree.query(block, k=ranks)[0], centres, progress)
        found[found <= self._rounding] = 0
        return found


def edge_distances(area: StudyArea, xy: np.ndarray, within: float, progress: Progress) -> np.ndarray:
    """The distances to the boundary. Those of over ``within`` may be given as infinite."""
    return in_blocks(lambda block: area.boundary_distance(block, within), xy, progress)


def batch_size(n: int) -> int:
    """How many random patterns of ``n`` points to handle at once."""
    return max(1, min(50, _BATCH_POINTS // n))


def random_patterns(
    area: StudyArea, n: int, batch: Batch, within: float = np.inf
) -> Iterator[tuple[np.ndarray, np.ndarray, Progress]]:
    """Each simulation's uniform points, their distances to the boundary (exact up to ``within``), and the progress of
    the work left on them."""
    draws = np.stack([generator.random((n, 2)) for generator in batch.generators()])
    if n >= _SORT_FROM:
        draws = np.take_along_axis(draws, draws[:, :, 1:].argsort(axis=1), axis=1)
    xy = in_blocks(area.from_unit_square, draws.reshape(-1, 2), batch.progress.part(0, 0.1))
    to_edge = edge_distances(area, xy, within, batch.progress.part(0.1, 0.3)).reshape(-1, n)
    for index, pattern in enumerate(xy.reshape(-1, n, 2)):
        yield pattern, to_edge[index], batch.progress.part(0.3, 1).share(index, len(batch))
