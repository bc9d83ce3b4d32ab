"""The mapped points, checked, sorted, and divided into those inside and outside the study area."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..limits import MAX_POINTS
from ..locations import as_points, as_values, canonical_order, require_at_most, rounding_error
from ..mapped import in_blocks, require_inside
from ..messages import DataError
from ..progress import Progress
from ..studyarea import StudyArea
from .estimator import Layouts, Sample
from .options import Correction
from .pairs import kd_tree


@dataclass(frozen=True)
class Points:
    """Points in canonical order, with their ``rows`` in the caller's arrays."""

    xy: np.ndarray
    weights: np.ndarray
    rows: np.ndarray

    def __len__(self) -> int:
        return len(self.xy)

    def where(self, chosen: np.ndarray) -> Points:
        return Points(self.xy[chosen], self.weights[chosen], self.rows[chosen])

    def repeated(self, patterns: int = 1) -> Layouts:
        shape = patterns, len(self)
        return Layouts(np.broadcast_to(self.xy, (*shape, 2)), np.broadcast_to(self.weights[:, None], (*shape, 1)))


@dataclass(frozen=True)
class Observed:
    """The data of an analysis. For one type, ``centres`` and ``targets`` are one object.

    ``guards`` are the targets outside the area; ``outside`` counts all points there, and ``rows`` the caller's rows.
    """

    area: StudyArea
    centres: Points
    targets: Points
    guards: Points
    outside: int
    rows: int

    def sample(self, correction: Correction, r: np.ndarray) -> Sample:
        centres = self.centres.repeated()
        targets = centres if self.targets is self.centres else self.targets.repeated()
        if correction is not Correction.OUTER_GUARD:
            return Sample(centres, targets)
        low, high = np.reshape(self.area.bounds, (2, 2))
        beyond = np.maximum(low - self.guards.xy, self.guards.xy - high).max(axis=1)
        return Sample(centres, targets, self.guards.where(beyond < 1.01 * r[-1]).repeated())

    def distances(self, progress: Progress) -> tuple[float, int]:
        """The least distance from a centre to a target, and the number of points that share their location."""
        if self.targets is self.centres:
            nearest = between = _distances(self.centres.xy, self.centres.xy, 2, progress)
        else:
            both = np.vstack([self.centres.xy, self.targets.xy])
            nearest = _distances(both, both, 2, progress)
            between = _distances(self.centres.xy, self.targets.xy, 1, progress)
        return float(between.min()), int(np.sum(nearest <= rounding_error(self.centres.xy)))


def as_weighted_points(xy: Any, weights: Any) -> Points:
    """All the caller's points, still in the caller's order."""
    points = as_points(xy)
    values = np.ones(len(points)) if weights is None else as_values(weights, len(points))
    return Points(points, values, np.arange(len(points)))


def observe(points: Points, area: StudyArea, progress: Progress) -> Observed:
    """The data of an analysis of one type."""
    inside, outside = divide(points, area, progress)
    require_inside(len(inside), len(outside))
    require_weighted_pair(np.count_nonzero(inside.weights) > 1)
    return Observed(area, inside, inside, outside, len(outside), len(points))


def divide(points: Points, area: StudyArea, progress: Progress) -> tuple[Points, Points]:
    """The points inside the study area and those outside, each in canonical order."""
    require_at_most(len(points), MAX_POINTS)
    if points.weights.min() < 0:
        raise DataError(
            "negative_weights",
            "Weights cannot be negative, but {count} are (the lowest is {lowest:g}). Choose another WEIGHT_FIELD, or "
            "list codes for missing values in MISSING.",
            count=int(np.sum(points.weights < 0)),
            lowest=float(points.weights.min()),
        )
    # K does not depend on the weights' unit, and products of small numbers cannot overflow.
    points = Points(points.xy, points.weights / (points.weights.max() or 1), points.rows)
    inside = in_blocks(area.contains, points.xy, progress.quiet)
    return _sorted(points.where(inside)), _sorted(points.where(~inside))


def require_weighted_pair(exists: bool) -> None:
    if not exists:
        raise DataError(
            "zero_weights",
            "No pair of points in the study area has two weights above 0, so K is undefined. Choose another "
            "WEIGHT_FIELD, or none.",
        )


def _sorted(points: Points) -> Points:
    return points.where(canonical_order(points.xy, points.weights)) if len(points) else points


def _distances(xy: np.ndarray, targets: np.ndarray, order: int, progress: Progress) -> np.ndarray:
    tree = kd_tree(targets)
    return in_blocks(lambda chunk: tree.query(chunk, [order])[0][:, 0], xy, progress.quiet)
