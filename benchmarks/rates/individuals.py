"""Pp, for 30 uniform or clustered points.

A thousand whole analyses for each area would take too long. Each trial finds its own D with `sadie_points`, and takes
its simulations at random from one seeded pool of 10,000 null values of D for that area, made by the same function.
"""

from __future__ import annotations

from functools import cache

import numpy as np

from ecopattern.core.inference import RANDOM, lower_tail, upper_tail, verdict
from ecopattern.core.montecarlo import MonteCarlo
from ecopattern.core.sadie.individuals import sadie_points
from ecopattern.core.studyarea import StudyArea

from . import Study, points

POINTS = 30
POOL = 10_000


@cache
def pool(outline: str) -> np.ndarray:
    area = StudyArea.from_wkt(outline)
    return sadie_points(area.sample(POINTS, np.random.default_rng(0)), area, mc=MonteCarlo(POOL, threads=1)).simulated_d


def pp(area: StudyArea, clustered: bool, generator: np.random.Generator, mc: MonteCarlo) -> dict[str, bool]:
    d = sadie_points(points(area, POINTS, clustered, generator), area, mc=MonteCarlo(0)).d
    null = generator.choice(pool(area.geometry.wkt), mc.simulations, replace=False)
    return {"Pp": verdict(upper_tail(d, null), lower_tail(d, null), mc.significance) != RANDOM}


STUDIES = [Study("Pp", pp)]
