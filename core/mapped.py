"""The individuals of a map that lie in the study area."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from .limits import MAX_PATTERNS
from .locations import as_points, canonical_order, require_at_most, rounding_error
from .messages import DataError, Message, notice
from .progress import SILENT, Progress
from .studyarea import StudyArea

_BLOCK = 10_000


@dataclass(frozen=True)
class Mapped:
    """The points ``xy`` in the study area, in canonical order, and the caller's row of each."""

    xy: np.ndarray
    rows: np.ndarray
    outside: int
    duplicates: int
    notices: tuple[Message, ...]


def points_inside(
    xy: Any, area: StudyArea, minimum: int = 3, limit: int | None = None, progress: Progress = SILENT
) -> Mapped:
    """Leave out the points beyond ``area``, and warn of them and of points that share a location."""
    points = as_points(xy, minimum)
    rows = np.flatnonzero(in_blocks(area.contains, points, progress.part(0, 0.5)))
    outside = len(points) - len(rows)
    require_inside(len(rows), outside, minimum)
    if limit is not None:
        require_at_most(len(rows), limit)
    rows = rows[canonical_order(points[rows])]
    progress.update(0.9)
    inside = points[rows]
    repeats = repeats_previous(inside)
    duplicates = int(np.sum(repeats | np.roll(repeats, -1)))
    return Mapped(inside, rows, outside, duplicates, tuple(about_points(outside, duplicates)))


def require_inside(inside: int, outside: int, minimum: int = 3) -> None:
    if not inside:
        raise DataError(
            "none_inside",
            "None of the {n} points lies in the study area. Check that INPUT and STUDY_AREA each have the right "
            "coordinate reference system (CRS), and that x and y are not swapped.",
            n=outside,
        )
    if inside < minimum:
        raise DataError(
            "too_few_inside",
            "Too few points in the study area: {inside}, where this analysis needs at least {minimum} ({outside} lie "
            "outside). Check STUDY_AREA, the CRS of both layers, the selection and GROUP_FIELD.",
            inside=inside,
            outside=outside,
            minimum=minimum,
        )


def about_points(outside: int, duplicates: int) -> Iterator[Message]:
    if outside:
        yield notice("points_outside", "Points outside the study area were left out: {count}.", count=outside)
    if duplicates:
        yield notice(
            "duplicate_points",
            "{count} points share their location with another. They are kept, and count as aggregation at the "
            "smallest scale. If they are records entered twice, delete the copies.",
            count=duplicates,
        )


def in_blocks(function: Callable[[np.ndarray], np.ndarray], xy: np.ndarray, progress: Progress) -> np.ndarray:
    """``function(xy)``, which gives a row a point, in steps that can be cancelled."""
    blocks = np.array_split(xy, 1 + len(xy) // _BLOCK)
    parts = []
    for index, block in enumerate(blocks):
        progress.update(index / len(blocks))
        parts.append(function(block))
    return np.concatenate(parts)


def repeats_previous(xy: np.ndarray) -> np.ndarray:
    """Whether each point lies on the one before it. In canonical order, coincident points follow one another."""
    return np.append(False, np.hypot(*np.diff(xy, axis=0).T) <= rounding_error(xy))


def require_affordable(n: int, simulations: int, limit: int) -> None:
    """Refuse more than ``limit`` simulated points in all, or more simulations than their results have room for."""
    most = min(MAX_PATTERNS, limit // n)
    if simulations > most:
        raise DataError(
            "too_many_simulations",
            "Too many simulations: {simulations:,}, where this analysis of {n:,} locations takes at most {most:,}. "
            "Lower SIMULATIONS, or analyse part of the area.",
            simulations=simulations,
            n=n,
            most=most,
        )
