"""Sample units as every analysis here needs them: checked, in canonical order, and measured from their corner."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import ConvexHull

from ..limits import MAX_LOCATIONS
from ..locations import (
    as_points,
    as_values,
    canonical_order,
    nearest_distances,
    require_at_most,
    require_distinct,
    require_variation,
    rounding_error,
)
from ..messages import DataError
from ..progress import Progress

# The variance of Moran's I divides by n - 3.
MIN_UNITS = 4


@dataclass(frozen=True)
class Sample:
    """Row ``i`` here is row ``order[i]`` of the caller's; ``rounding`` is the error in the caller's coordinates."""

    xy: np.ndarray
    values: np.ndarray
    order: np.ndarray
    origin: np.ndarray
    spacing: float
    diameter: float
    rounding: float

    def __len__(self) -> int:
        return len(self.values)

    @property
    def centred(self) -> np.ndarray:
        return self.values - self.values.mean()

    def in_given_order(self, column: np.ndarray) -> np.ndarray:
        restored = np.empty_like(column)
        restored[self.order] = column
        return restored

    def radius(self, direction: float | None) -> float:
        """Half the extent along an azimuth; half the largest distance over all directions."""
        if direction is None:
            return self.diameter / 2
        angle = np.radians(direction)
        return float(np.ptp(self.xy[:, 0] * np.sin(angle) + self.xy[:, 1] * np.cos(angle))) / 2


def as_sample(xy: Any, values: Any, progress: Progress) -> Sample:
    points = as_points(xy, MIN_UNITS)
    require_at_most(len(points), MAX_LOCATIONS)
    measured = as_values(values, len(points))
    require_variation(measured)
    largest = float(np.abs(measured).max())
    if not 1e-30 < largest < 1e30:
        raise DataError(
            "extreme_values",
            "Values of size {value:g} cannot be analysed. If this is a code for no data, put it in MISSING; otherwise "
            "use other units.",
            value=largest,
        )
    progress.check()
    nearest = nearest_distances(points)
    if nearest.min() <= rounding_error(points):
        require_distinct(points)
    progress.check()
    order, origin = canonical_order(points), points.min(axis=0)
    local = points[order] - origin
    progress.check()
    return Sample(
        local, measured[order], order, origin, float(np.median(nearest)), _diameter(local), rounding_error(points)
    )


def _diameter(xy: np.ndarray) -> float:
    """The largest distance, which joins a corner of the convex hull to the corner facing one of its edges."""
    try:
        hull = xy[ConvexHull(xy).vertices]
    except RuntimeError:  # Qhull refuses points on one line.
        return float(np.hypot(*np.ptp(xy, axis=0)))
    dx, dy = (np.roll(hull, -1, axis=0) - hull).T
    heading = np.unwrap(np.arctan2(dy, dx))
    facing = np.searchsorted(np.concatenate([heading, heading + 2 * np.pi]), heading + np.pi)
    return max(
        float(np.hypot(*(np.roll(hull, -end, axis=0) - hull[(facing + step) % len(hull)]).T).max())
        for end in (0, 1)
        for step in (-1, 0, 1)
    )
