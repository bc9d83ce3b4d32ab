"""Coordinates and the values measured at them: checks, spacing, and an order that does not depend on the rows'."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from .messages import DataError

_OBLIQUE = (5**0.5 - 1) / 2


def as_points(xy: Any, minimum: int = 3) -> np.ndarray:
    """``xy`` as an (n, 2) array of at least ``minimum`` finite points."""
    points = np.asarray(xy, dtype=float)
    if points.size == 0:
        points = points.reshape(0, 2)
    if points.ndim != 2 or points.shape[1] != 2 or not np.isfinite(points).all():
        raise DataError("bad_coordinates", "Coordinates must be finite numbers, with one row of x and y a location.")
    if len(points) < minimum:
        raise DataError(
            "too_few",
            "Too few locations: {n}, where this analysis needs at least {minimum}. Add data, or check the selection, "
            "the filter and GROUP_FIELD.",
            n=len(points),
            minimum=minimum,
        )
    return points


def as_values(values: Any, n: int) -> np.ndarray:
    """``values`` as ``n`` finite numbers."""
    array = np.asarray(values, dtype=float)
    if array.shape != (n,) or not np.isfinite(array).all():
        raise DataError(
            "bad_values", "Each of the {n} locations needs one finite value. Leave out those not sampled.", n=n
        )
    return array


def require_variation(values: np.ndarray) -> None:
    if values.min() == values.max():
        raise DataError(
            "constant_values",
            "All values are equal ({value:g}), so there is no pattern to analyse. Choose a field or a survey whose "
            "values vary.",
            value=float(values[0]),
        )


def require_at_most(n: int, limit: int) -> None:
    if n > limit:
        raise DataError(
            "too_many",
            "Too many locations: {n:,}, where this analysis takes at most {limit:,}. Analyse part of the area, use "
            "GROUP_FIELD, or pool the data in larger units.",
            n=n,
            limit=limit,
        )


def require_distinct(xy: np.ndarray) -> None:
    """Refuse sample units that share a location."""
    repeated = np.flatnonzero(nearest_distances(xy) <= rounding_error(xy))
    if len(repeated):
        raise DataError(
            "repeated_locations",
            "{count} units share their location with another, the first at x = {x:.10g}, y = {y:.10g}. If these are "
            "repeated visits, put the visit or date in GROUP_FIELD; otherwise add up or average their values.",
            count=len(repeated),
            x=float(xy[repeated[0], 0]),
            y=float(xy[repeated[0], 1]),
        )


def rounding_error(xy: np.ndarray) -> float:
    """How far apart two coordinates of this size can be through rounding alone."""
    return 1e-14 * float(np.abs(xy).max(initial=0.0))


def inclusive(limits: Any, xy: np.ndarray) -> Any:
    """Distance limits widened so that a pair exactly on a limit is within it, wherever the origin lies."""
    return np.asarray(limits, dtype=float) * (1 + 1e-9) + rounding_error(xy)


def nearest_distances(xy: np.ndarray) -> np.ndarray:
    """Each point's distance to its nearest neighbour."""
    distinct, which, copies = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True, return_counts=True)
    points = np.column_stack([distinct.real, distinct.imag])
    distances = cKDTree(points).query(points, k=2)[0][:, 1]
    return np.where(copies > 1, 0.0, distances)[which]


def spacing(xy: np.ndarray) -> float:
    """The median nearest-neighbour distance of the distinct locations; 0 if there is only one."""
    distances = nearest_distances(np.unique(xy, axis=0))
    return float(np.median(distances)) if len(distances) > 1 else 0.0


def canonical_order(xy: np.ndarray, *marks: np.ndarray) -> np.ndarray:
    """An order that is the same for any row order, origin and scale; ``marks`` decide between coincident points.

    Analyses put their input in this order before drawing random numbers. It runs along an oblique line, on which no two
    nodes of a grid tie, so the rounding in reprojected coordinates does not change it.
    """
    x, y = (xy - xy.min(axis=0)).T
    return np.lexsort((*reversed(marks), y, x + _OBLIQUE * y))
