"""A red-blue analysis together with its maps."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..contours import Band, scattered_bands
from ..locations import as_points
from ..messages import Message
from ..montecarlo import DEFAULT, MonteCarlo
from ..studyarea import StudyArea
from .clusters import Cluster, Clusters, find_clusters, measure_clusters
from .limaddenxu import LiMaddenXuResult, li_madden_xu, li_madden_xu_solves
from .outline import outline_notices
from .redblue import SadieResult, sadie
from .transport import Solver


@dataclass(frozen=True)
class RedBlueAtlas:
    """What was not asked for is None or empty."""

    sadie: SadieResult
    area: StudyArea
    clusters: Clusters
    outlines: tuple[Cluster, ...]
    bands: tuple[Band, ...]
    local: LiMaddenXuResult | None
    notices: tuple[Message, ...]


def contour_breaks(threshold: float) -> list[float]:
    """The levels of v, among which are the thresholds: 0, ±1, ±1.5 and ±2.5 by default."""
    return [(threshold or 1.5) * step / 3 for step in (-5, -3, -2, 0, 2, 3, 5)]


def red_blue_atlas(
    xy: Any,
    counts: Any,
    area: StudyArea | None = None,
    *,
    ranks: bool = False,
    threshold: float = 1.5,
    solver: Solver | str = Solver.AUTO,
    local_tests: bool = False,
    outlines: bool = True,
    contours: bool = True,
    mc: MonteCarlo = DEFAULT,
) -> RedBlueAtlas:
    """`sadie` with its clusters; also their ``outlines``, ``contours`` of v and `li_madden_xu` as ``local_tests``."""
    points = as_points(xy)
    extra = li_madden_xu_solves(points, counts, ranks=ranks, mc=mc) if local_tests else 0
    # The maps take much the same time at any size, so their share of the progress shrinks as the survey grows.
    solved = 1 - min(0.2, 20 / len(points))
    split = solved * (mc.simulations + 1) / (mc.simulations + 1 + extra)
    result = sadie(points, counts, ranks=ranks, solver=solver, mc=mc.part(0, split))
    local = li_madden_xu(points, counts, ranks=ranks, solver=solver, mc=mc.part(split, solved)) if local_tests else None

    area, mapping = area or StudyArea.around_units(points), mc.progress.part(solved, 1)
    clusters = find_clusters(points, result.v, area, threshold)
    return RedBlueAtlas(
        result,
        area,
        clusters,
        measure_clusters(points, counts, result.v, clusters, area, mapping.part(0, 0.4)) if outlines else (),
        scattered_bands(points, result.v, area, contour_breaks(threshold), mapping.part(0.4, 1)) if contours else (),
        local,
        (*result.notices, *(local.notices if local else ()), *outline_notices(area, mc.significance)),
    )
