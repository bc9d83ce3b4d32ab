"""The individuals of a map that lie in the study area."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .locations import as_points, canonical_order, require_at_most, rounding_error
from .messages import DataError, Message, notice
from .progress import SILENT, Progress
from .studyarea import StudyArea

MAX_SIMULATIONS = 100_000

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
    if not len(rows):
        raise DataError(
            "none_inside",
            "None of the {n} points lies in the study area. Check that INPUT and STUDY_AREA each have the right "
            "coordinate reference system (CRS), and that x and y are not swapped.",
            n=len(points),
        )
    if len(rows) < minimum:
        raise DataError(
            "too_few_inside",
            "Only {inside} of the {n} points lie in the study area, where this analysis needs at least {minimum}. "
            "Check STUDY_AREA, and the coordinate reference system (CRS) of both layers.",
            inside=len(rows),
            n=len(points),
            minimum=minimum,
        )
    if limit is not None:
        require_at_most(len(rows), limit)
    rows = rows[canonical_order(points[rows])]
    progress.update(0.9)
    inside = points[rows]
    repeats = repeats_previous(inside)
    duplicates = int(np.sum(repeats | np.roll(repeats, -1)))
    notices = []
    if outside:
        notices.append(
            notice(
                "points_outside",
                "Points outside the study area were left out: {count} of {n}.",
                count=outside,
                n=len(points),
            )
        )
    if duplicates:
        notices.append(
            notice(
                "duplicate_points",
                "{count} points share their location with another. They are kept, and count as aggregation at the "
                "smallest scale. If they are records entered twice, delete the copies.",
                count=duplicates,
            )
        )
    return Mapped(inside, rows, outside, duplicates, tuple(notices))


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
    most = min(MAX_SIMULATIONS, limit // n)
    if simulations > most:
        raise DataError(
            "too_many_simulations",
            "Too many simulations: {simulations:,}, where this analysis of {n:,} locations takes at most {most:,}. "
            "Lower SIMULATIONS, or analyse part of the area.",
            simulations=simulations,
            n=n,
            most=most,
        )
