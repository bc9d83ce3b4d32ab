"""The null models: each draws the samples of one batch of simulations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..locations import canonical_order
from ..montecarlo import Batch
from ..studyarea import StudyArea
from .estimator import Layouts, Sample
from .rectangle import Rectangle
from .survey import Points

# Positions and weights have separate random streams, so that saved positions serve any weights.
POSITIONS, WEIGHTS, STEPS = "positions", "weights", "steps"

Positions = Callable[[Batch], np.ndarray]

_MOST_TRIES = 100_000


def uniform_positions(area: StudyArea, n: int, batch: Batch) -> np.ndarray:
    """Complete randomness: ``n`` uniform points a simulation."""
    draws = np.concatenate([each.random((n, 2)) for each in replace(batch, stream=POSITIONS).generators()])
    return area.from_unit_square(draws).reshape(len(batch), n, 2)


def kernel_positions(area: StudyArea, xy: np.ndarray, bandwidth: float, batch: Batch) -> np.ndarray:
    """Points from the Epanechnikov estimate of the intensity, each kernel rescaled to the area (Jones 1993).

    A new point picks an observed one, and tries places around it until one is inside.
    """
    n = len(xy)
    generators = [np.random.default_rng(each.integers(2**63)) for each in replace(batch, stream=POSITIONS).generators()]
    parents = xy[np.concatenate([each.integers(n, size=n) for each in generators])]
    drawn = np.empty_like(parents)
    waiting: np.ndarray = np.arange(len(parents))
    tries = 2
    while len(waiting):
        batch.progress.check()
        counts = np.bincount(waiting // n, minlength=len(batch))
        each_tries = np.clip(_MOST_TRIES // np.maximum(counts, 1), 1, tries)
        point = np.repeat(waiting, each_tries[waiting // n])
        draws = np.concatenate([each.random((size, 3)) for each, size in zip(generators, counts * each_tries)])
        places, accepted = _try_kernel(area, parents[point], bandwidth, draws)
        placed, first = np.unique(point[accepted], return_index=True)
        drawn[placed] = places[accepted][first]
        waiting, tries = np.setdiff1d(waiting, placed, assume_unique=True), min(4 * tries, _MOST_TRIES)
    return drawn.reshape(len(batch), n, 2)


def stepped(area: StudyArea, xy: np.ndarray, bandwidth: float, draws: np.ndarray) -> np.ndarray:
    """Each point after one step drawn from the kernel; it stays if that would leave the area.

    A step is as likely as its reverse, so uniform points stay uniform.
    """
    places, accepted = _try_kernel(area, xy, bandwidth, draws)
    return np.where(accepted[:, None], places, xy)


def stepped_positions(area: StudyArea, hub: np.ndarray, bandwidth: float, batch: Batch) -> np.ndarray:
    """Patterns one step from ``hub``. If uniform data are one step from it too, they are exchangeable with these
    (Besag and Clifford 1989)."""
    draws = np.concatenate([each.random((len(hub), 3)) for each in replace(batch, stream=STEPS).generators()])
    return stepped(area, np.tile(hub, (len(batch), 1)), bandwidth, draws).reshape(len(batch), len(hub), 2)


def _try_kernel(
    area: StudyArea, parents: np.ndarray, bandwidth: float, draws: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Places and whether each is accepted. A kernel wider than the area is tried from the area's side."""
    if bandwidth > np.sqrt(2 * area.area / np.pi):
        places = area.from_unit_square(draws[:, :2])
        return places, draws[:, 2] < 1 - np.sum(((places - parents) / bandwidth) ** 2, axis=1)
    distance, angle = bandwidth * np.sqrt(1 - np.sqrt(draws[:, 0])), 2 * np.pi * draws[:, 1]
    places = parents + distance[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    return places, area.contains(places)


def scattered(positions: Positions, points: Points, centres: Points | None, batch: Batch) -> Sample:
    """``points`` at new positions with their weights reshuffled; seen from fixed ``centres``, or from each other."""
    xy = positions(batch)
    weights = points.repeated(len(batch)).weights
    if np.ptp(points.weights) > 0:
        # The order of the rows in a file of patterns must not decide which point gets which weight.
        xy = np.stack([pattern[canonical_order(pattern)] for pattern in xy])
        weights = points.weights[replace(batch, stream=WEIGHTS).permutations(len(points))][:, :, None]
    moved = Layouts(xy, weights)
    return Sample(moved if centres is None else centres.repeated(len(batch)), moved)


def shuffled_weights(points: Points, batch: Batch) -> Sample:
    order = replace(batch, stream=WEIGHTS).permutations(len(points))
    layouts = Layouts(points.xy[None], _weightings(points.weights, order))
    return Sample(layouts, layouts)


def relabelled(first: Points, second: Points, batch: Batch) -> Sample:
    """The two types, each individual with its weight, dealt out again over the positions of both."""
    xy = np.vstack([first.xy, second.xy])[None]
    order = replace(batch, stream=WEIGHTS).permutations(xy.shape[1])
    as_first, as_second = np.pad(first.weights, (0, len(second))), np.pad(second.weights, (len(first), 0))
    return Sample(Layouts(xy, _weightings(as_first, order)), Layouts(xy, _weightings(as_second, order)))


def shifted(torus: Rectangle, first: Points, second: Points, batch: Batch) -> Sample:
    """The second type moved as a whole, round the torus (Lotwick and Silverman 1982)."""
    shares = np.array([each.random((1, 2)) for each in replace(batch, stream=POSITIONS).generators()])
    moved = Layouts(torus.shift(second.xy, shares), second.repeated(len(batch)).weights)
    return Sample(first.repeated(len(batch)), moved)


def weightings_per_batch(n: int, scales: int) -> int:
    """With fixed positions the pairs are found once a batch, so batches are as large as memory allows."""
    return int(np.clip(2_000_000 // max(n, 20 * scales), 1, 100))


def _weightings(weights: np.ndarray, order: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(weights[order].T)[None]
