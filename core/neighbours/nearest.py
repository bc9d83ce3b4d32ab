"""Clark–Evans, Hopkins–Skellam, and the G, F and J functions, tested against random patterns in the study area."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..envelopes import Envelopes, envelopes
from ..inference import AGGREGATED, RANDOM, REGULAR, lower_tail, two_sided, upper_tail, verdict
from ..limits import MAX_POINTS
from ..locations import inclusive
from ..mapped import in_blocks, points_inside, require_affordable
from ..messages import DataError, Message, notice
from ..montecarlo import DEFAULT, Batch, MonteCarlo
from ..points.scales import as_scales, scales
from ..progress import Progress
from ..studyarea import StudyArea
from .search import (
    MAX_SIMULATED_POINTS,
    NOT_TESTED,
    Search,
    batch_size,
    random_patterns,
)

MAX_CURVE_VALUES = 10_000_000

_GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True)
class DistanceFunction:
    """G, F or J at each r, its value for a random pattern in theory, and its envelopes and global test.

    ``aggregation`` is 1 where the curve leaves the global envelope on the side of aggregation, -1 on the side of
    regularity, and otherwise 0. ``pattern`` is the side with the larger summed excess.
    """

    observed: np.ndarray
    theory: np.ndarray
    envelopes: Envelopes
    aggregation: np.ndarray
    pattern: str | None


@dataclass(frozen=True)
class NearestNeighbour:
    """``ce`` and ``hopkins`` are under 1 for aggregation and over 1 for regularity; p-values are two-sided.

    ``pattern`` is Clark–Evans' verdict. ``ce_sim`` is ``ce`` over the mean of ``simulated_ce``, which corrects it for
    the edges of any area. ``probes`` is the number of locations from which empty space was measured. Beyond
    ``j_reliable``, where a random pattern's F is 0.9, J is mostly noise. ``distances`` has a value for each of the
    caller's rows, NaN outside the area.
    """

    n: int
    area: float
    intensity: float
    mean_dist: float
    expected_dist: float
    ce: float
    ce_donnel: float | None
    ce_sim: float | None
    ce_p: float | None
    pattern: str | None
    hopkins: float
    hopkins_p: float | None
    hopkins_pattern: str | None
    simulated_ce: np.ndarray
    simulated_hopkins: np.ndarray
    r: np.ndarray
    g: DistanceFunction
    f: DistanceFunction
    j: DistanceFunction
    j_reliable: float
    probes: int
    distances: np.ndarray
    notices: tuple[Message, ...]


def nearest_neighbour(xy: Any, area: StudyArea, *, r: Any = None, mc: MonteCarlo = DEFAULT) -> NearestNeighbour:
    """The classical measures of mapped points. By default ``r`` has 50 steps, up to where a random G is 0.99."""
    mapped = points_inside(xy, area, limit=MAX_POINTS, progress=mc.progress.part(0, 0))
    n = len(mapped.xy)
    intensity = n / area.area
    r = scales(area, r_max=_random_quantile(0.99, intensity)) if r is None else as_scales(r, area)
    require_affordable(n, mc.simulations, MAX_SIMULATED_POINTS)
    if len(r) * mc.simulations > MAX_CURVE_VALUES:
        raise DataError(
            "too_many_curve_values",
            "{simulations:,} simulations at {scales:,} distances give more than the limit of {limit:,} values. Lower "
            "SIMULATIONS, or use fewer distances.",
            simulations=mc.simulations,
            scales=len(r),
            limit=MAX_CURVE_VALUES,
        )

    first = mc.progress.part(0, 2 / (2 + mc.simulations))
    probes = _probes(area, int(np.clip(2 * n, 1_000, 200_000)))
    measure = _Measure(probes, in_blocks(area.boundary_distance, probes, first.part(0, 0.2)), inclusive(r, mapped.xy))
    nearest, observed = measure(
        mapped.xy, in_blocks(area.boundary_distance, mapped.xy, first.part(0.2, 0.5)), first.part(0.5, 1)
    )
    task = partial(_simulate, area, n, measure)
    simulated = mc.part(2 / (2 + mc.simulations), 1).collect(task, batch_size(n), "nearest neighbour")
    rows = np.vstack([observed, simulated.reshape(-1, len(observed))])

    expected = 0.5 / float(np.sqrt(intensity))
    ce, hopkins = rows[:, 0] / expected, rows[:, 1]
    g, f = np.split(rows[:, 2:], 2, axis=1)
    j = np.divide(1 - g, 1 - f, out=np.full_like(g, np.nan), where=f < 1)
    theory = -np.expm1(-intensity * np.pi * r**2)
    ce_p, pattern = _test(ce, mc.significance)
    hopkins_p, hopkins_pattern = _test(hopkins, mc.significance)
    donnelly = _donnelly_distance(area, n)
    distances = np.full(n + mapped.outside, np.nan)
    distances[mapped.rows] = nearest
    return NearestNeighbour(
        n=n,
        area=area.area,
        intensity=intensity,
        mean_dist=float(observed[0]),
        expected_dist=expected,
        ce=float(ce[0]),
        ce_donnel=None if donnelly is None else float(observed[0] / donnelly),
        ce_sim=float(ce[0] / ce[1:].mean()) if mc.simulations else None,
        ce_p=ce_p,
        pattern=pattern,
        hopkins=float(hopkins[0]),
        hopkins_p=hopkins_p,
        hopkins_pattern=hopkins_pattern,
        simulated_ce=ce[1:],
        simulated_hopkins=hopkins[1:].copy(),
        r=r,
        g=_function(g, theory, 1, mc),
        f=_function(f, theory, -1, mc),
        j=_function(j, np.ones(len(r)), -1, mc),
        j_reliable=_random_quantile(0.9, intensity),
        probes=len(probes),
        distances=distances,
        notices=(*mapped.notices, *_remarks(donnelly, r[np.isnan(j[0])], mc.simulations)),
    )


def kaplan_meier(distances: np.ndarray, to_edge: np.ndarray, r: np.ndarray) -> np.ndarray:
    """The distribution function at ``r`` of distances that are censored by the boundary (Baddeley and Gill 1997).

    It is NaN beyond the last distance, if that one is censored.
    """
    times = np.minimum(distances, to_edge)
    order = np.argsort(times)
    seen = (distances <= to_edge)[order]
    survival = np.append(1.0, np.cumprod(1 - seen / np.arange(len(times), 0, -1)))
    if not seen[-1]:
        survival[-1] = np.nan
    return 1 - survival[np.searchsorted(times[order], r, side="right")]


@dataclass(frozen=True)
class _Measure:
    """Measures the data and every random pattern from the same probes, so the probes add no error to the tests."""

    probes: np.ndarray
    probes_to_edge: np.ndarray
    r: np.ndarray

    def __call__(self, xy: np.ndarray, to_edge: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """The nearest-neighbour distances, and one row of their mean, Hopkins–Skellam's index, G and F."""
        search = Search(xy)
        nearest = search.distances(xy, 1, progress.part(0, 0.5), members=True)[:, 0]
        empty = search.distances(self.probes, 1, progress.part(0.5, 1), members=False)[:, 0]
        g = kaplan_meier(nearest, inclusive(to_edge, xy), self.r)
        f = kaplan_meier(empty, self.probes_to_edge, self.r)
        return nearest, np.concatenate([[nearest.mean(), np.mean(nearest**2) / np.mean(empty**2)], g, f])


def _simulate(area: StudyArea, n: int, measure: _Measure, batch: Batch) -> np.ndarray:
    return np.array([measure(*pattern)[1] for pattern in random_patterns(area, n, batch)])


def _probes(area: StudyArea, count: int) -> np.ndarray:
    """Locations on a golden-ratio lattice, which unlike a square grid cannot line up with planted rows."""
    steps = np.arange(count) + 0.5
    return area.from_unit_square(np.column_stack([steps * _GOLDEN % 1, steps / count]))


def _random_quantile(share: float, intensity: float) -> float:
    return float(np.sqrt(-np.log1p(-share) / (np.pi * intensity)))


def _donnelly_distance(area: StudyArea, n: int) -> float | None:
    """Donnelly's (1978) expected distance, if the area is a rectangle in any orientation."""
    if area.area < (1 - 1e-4) * area.geometry.minimum_rotated_rectangle.area:
        return None
    return float(0.5 * np.sqrt(area.area / n) + (0.0514 + 0.0412 / np.sqrt(n)) * area.perimeter / n)


def _test(values: np.ndarray, significance: float) -> tuple[float | None, str | None]:
    """The p-value and verdict of the first value among the others, for an index that aggregation lowers."""
    if len(values) == 1:
        return None, None
    lower, upper = lower_tail(values[0], values[1:]), upper_tail(values[0], values[1:])
    return float(two_sided(upper, lower)), verdict(lower, upper, significance)


def _function(curves: np.ndarray, theory: np.ndarray, aggregated_side: int, mc: MonteCarlo) -> DistanceFunction:
    mc.progress.check()
    observed = curves[0].copy()
    bands = envelopes(observed, curves[1:], mc.significance)
    aggregation = aggregated_side * bands.side
    pattern = None if bands.p_global is None else RANDOM
    if aggregation.any():
        excess = np.maximum(observed - bands.global_hi, bands.global_lo - observed)
        pattern = AGGREGATED if np.nansum(aggregation * excess) > 0 else REGULAR
    return DistanceFunction(observed, theory, bands, aggregation, pattern)


def _remarks(donnelly: float | None, undefined: np.ndarray, simulations: int) -> list[Message]:
    notices = [] if simulations else [NOT_TESTED]
    if donnelly is None:
        notices.append(
            notice(
                "no_donnelly",
                "Donnelly's correction is for rectangles only, so it is not given. The test by simulation allows for "
                "the edges of any study area.",
            )
        )
    if len(undefined):
        notices.append(
            notice(
                "undefined_j",
                "From r = {r:g} on, J has no value, and G or F may have none: no empty space of that size is left, or "
                "no point is that far from the boundary.",
                r=float(undefined[0]),
            )
        )
    return notices
