"""SADIE for mapped individuals (Perry 1995): how far the points must move to become regular."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..inference import lower_tail, pointwise_envelope, upper_tail, verdict
from ..limits import MAX_INDIVIDUALS, MAX_MOVED_POINTS
from ..mapped import points_inside, repeats_previous, require_affordable
from ..messages import DataError, Message, notice
from ..montecarlo import DEFAULT, Batch, MonteCarlo
from ..progress import SILENT, Progress
from ..studyarea import StudyArea
from ..voronoi import voronoi_cells
from .individuals_arena import Arena
from .individuals_moves import MAX_ITERATIONS, relax
from .redblue import Edf

# In mean spacings: the step of the spiral on which coincident points are set out, and the nudge that every point gets.
_SPREAD = 1e-3
_NUDGE = 1e-6
_GOLDEN_TURN = np.pi * (3 - 5**0.5)
_SPIRAL_TRIES = 100
_BATCH_POINTS = 10_000


@dataclass(frozen=True)
class SadiePoints:
    """``rows`` are the caller's rows in the study area, rising; ``initial``, ``final`` and ``distance`` follow them.

    ``d`` is the summed distance, ``ep`` its mean over the random patterns, ``ip`` their ratio, ``pp`` the upper tail
    and ``pp_lower`` the lower. The two ``cv`` are the coefficients of variation of the cells' areas. ``edf`` has the
    distances in rising order, beside those of the same rank in the random patterns.
    """

    n: int
    area: float
    d: float
    ep: float | None
    ip: float | None
    pp: float | None
    pp_lower: float | None
    pattern: str | None
    iterations: int
    initial_cv: float
    final_cv: float
    cv_tolerance: float
    rows: np.ndarray
    initial: np.ndarray
    final: np.ndarray
    distance: np.ndarray
    simulated_d: np.ndarray
    simulated_iterations: np.ndarray
    edf: Edf | None
    notices: tuple[Message, ...]


def sadie_points(xy: Any, area: StudyArea, *, cv_tolerance: float = 0.1, mc: MonteCarlo = DEFAULT) -> SadiePoints:
    """Move the points, and random patterns in the same area, to regularity by the same rule, and compare the moves."""
    if not 0 <= cv_tolerance < np.inf:
        raise DataError("bad_cv_tolerance", "CV_TOLERANCE must be a number of 0 or more. The usual value is 0.1.")
    mapped = points_inside(xy, area, limit=MAX_INDIVIDUALS)
    n = len(mapped.xy)
    require_affordable(n, mc.simulations, MAX_MOVED_POINTS)
    arena = Arena(area, n, mc.progress.part(0, 0))

    # Field data are further from regular than random patterns, and take several times as many moves.
    own_share = 5 / (5 + mc.simulations)
    separate = _separated(mapped.xy, area, arena.spacing)
    # Grids and rounded coordinates put points exactly in line with one another or with a corner of the area.
    start = arena.local(separate) + _NUDGE * _spiral(np.arange(n)) / np.sqrt(n)
    relaxed = relax(start[None], arena, cv_tolerance, mc.progress.part(0, own_share))
    final = np.where((relaxed.points[0] != start)[:, None], arena.world(relaxed.points[0]), separate)
    distance = np.hypot(*(final - mapped.xy).T)
    d = float(distance.sum())

    task = partial(_simulate, arena, n, cv_tolerance)
    simulated = mc.part(own_share, 1).collect(task, min(100, _BATCH_POINTS // n), "sadie points").reshape(-1, n + 1)
    moves, iterations = simulated[:, :n], simulated[:, n].astype(int)
    simulated_d = moves.sum(axis=1)
    ep = ip = pp = pp_lower = pattern = edf = None
    if mc.simulations:
        ep = float(simulated_d.mean())
        ip = d / ep if ep else None
        pp, pp_lower = float(upper_tail(d, simulated_d)), float(lower_tail(d, simulated_d))
        pattern = verdict(pp, pp_lower, mc.significance)
        edf = _edf(distance, moves, mc.progress)

    by_row = np.argsort(mapped.rows)
    return SadiePoints(
        n=n,
        area=area.area,
        d=d,
        ep=ep,
        ip=ip,
        pp=pp,
        pp_lower=pp_lower,
        pattern=pattern,
        iterations=int(relaxed.iterations[0]),
        initial_cv=float(relaxed.initial_cv[0]),
        final_cv=float(relaxed.final_cv[0]),
        cv_tolerance=cv_tolerance,
        rows=mapped.rows[by_row],
        initial=mapped.xy[by_row],
        final=final[by_row],
        distance=distance[by_row],
        simulated_d=simulated_d,
        simulated_iterations=iterations,
        edf=edf,
        notices=(*mapped.notices, *_remarks(mapped.duplicates, arena.spacing, relaxed.iterations[0], ep)),
    )


def final_cells(result: SadiePoints, area: StudyArea, progress: Progress = SILENT) -> list[Any]:
    """The Voronoi cell of each final position, clipped to the area, as shapely geometries."""
    distinct, which = np.unique(result.final, axis=0, return_inverse=True)
    cells = voronoi_cells(distinct, area, progress)
    return [cells[index] for index in which.ravel()]


def _simulate(arena: Arena, n: int, tolerance: float, batch: Batch) -> np.ndarray:
    """A row a random pattern: its points' distances in rising order, and then its number of iterations."""
    draws = np.concatenate([generator.random((n, 2)) for generator in batch.generators()])
    start = arena.uniform(draws).reshape(-1, n)
    relaxed = relax(start, arena, tolerance, batch.progress)
    return np.column_stack([np.sort(np.abs(relaxed.points - start), axis=1) * arena.spacing, relaxed.iterations])


def _spiral(index: np.ndarray) -> np.ndarray:
    """Places on a sunflower spiral about 0, a unit or more apart."""
    return np.sqrt(index) * np.exp(1j * _GOLDEN_TURN * index)


def _separated(xy: np.ndarray, area: StudyArea, spacing: float) -> np.ndarray:
    """The points, with all but the first at each location set out on a tiny spiral, at places inside the area."""
    repeats = repeats_previous(xy)
    location = np.cumsum(~repeats) - 1
    place = np.arange(len(xy)) - np.flatnonzero(~repeats)[location]
    copies = np.bincount(location)[location]
    separate, left = xy.copy(), np.flatnonzero(repeats)
    for attempt in range(_SPIRAL_TRIES):
        if not len(left):
            break
        shift = _SPREAD * spacing * _spiral(place[left] + attempt * (copies[left] - 1))
        moved = xy[left] + np.column_stack([shift.real, shift.imag])
        inside = area.contains(moved)
        separate[left[inside]] = moved[inside]
        left = left[~inside]
    return separate


def _edf(distance: np.ndarray, moves: np.ndarray, progress: Progress) -> Edf:
    limits = []
    for ranks in np.array_split(moves, min(len(distance), 1 + moves.size // 1_000_000), axis=1):
        progress.check()
        limits.append(np.array(pointwise_envelope(ranks, 0.1)))
    return Edf(np.sort(distance), moves.mean(axis=0), *np.hstack(limits))


def _remarks(duplicates: int, spacing: float, iterations: int, ep: float | None) -> list[Message]:
    notices = []
    if duplicates:
        notices.append(
            notice(
                "separated_points",
                "Points that share a location were first set out on a spiral about it, {step:.3g} apart (a thousandth "
                "of the mean spacing), so that each has a cell. Their moves are measured from the true location.",
                step=_SPREAD * spacing,
            )
        )
    if iterations == MAX_ITERATIONS:
        notices.append(
            notice(
                "still_moving",
                "The points were still moving at the limit of {limit:,} iterations, so D and Ip may be too small. The "
                "test holds, because random patterns have the same limit. Check that the study area fits the points.",
                limit=MAX_ITERATIONS,
            )
        )
    if ep is None:
        notices.append(notice("no_ip", "SIMULATIONS is 0, so there is no Ip and no Pp: both need random patterns."))
    elif not ep:
        notices.append(notice("no_moves", "There is no Ip, because no random pattern had to move. Lower CV_TOLERANCE."))
    return notices
