"""Running the simulations of K, from patterns drawn on the spot or saved earlier."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..messages import DataError, Message, notice
from ..montecarlo import Batch, MonteCarlo
from ..studyarea import StudyArea
from .estimator import Estimator, Layouts, Sample
from .nulls import Positions, scattered, uniform_positions
from .patterns import SavedPatterns, check_patterns, read_patterns
from .survey import Points

# Saved patterns travel with their task, so only this many points are handed over at a time.
_SAVED_AT_ONCE = 500_000


@dataclass(frozen=True)
class Simulator:
    """Gives the K curves of a null model, a simulation a row. ``guards`` stay in place in all of them."""

    estimator: Estimator
    guards: Layouts | None = None

    def run(self, draw: Callable[[Batch], Sample], batch_size: int, mc: MonteCarlo, skip: int = 0) -> np.ndarray:
        """The curves of what ``draw`` gives, for the simulations after the first ``skip``."""
        return mc.collect(partial(self._curves, draw, skip), batch_size).reshape(-1, len(self.estimator.r))

    def scatter(self, positions: Positions, points: Points, centres: Points | None, mc: MonteCarlo) -> np.ndarray:
        return self.run(partial(scattered, positions, points, centres), self.batch_size(points, centres), mc)

    def randomise(
        self, points: Points, centres: Points | None, patterns: SavedPatterns | None, mc: MonteCarlo
    ) -> np.ndarray:
        """The curves of ``points`` placed completely at random."""
        area = self.estimator.area
        if patterns is None or not mc.simulations:
            return self.scatter(partial(uniform_positions, area, len(points)), points, centres, mc)
        size = self.batch_size(points, centres)
        step = size * max(mc.workers, _SAVED_AT_ONCE // (size * len(points)))
        curves = []
        for start in range(0, mc.simulations, step):
            xy = read_patterns(patterns, area, start, start + step)
            part = replace(mc.part(start / mc.simulations, (start + len(xy)) / mc.simulations), simulations=len(xy))
            curves.append(self.run(partial(scattered, partial(_saved, xy, start), points, centres), size, part, start))
        return np.concatenate(curves)

    def batch_size(self, points: Points, centres: Points | None) -> int:
        guards = 0 if self.guards is None else self.guards.xy.shape[1]
        return self.estimator.patterns_per_batch(len(points if centres is None else centres), len(points) + guards)

    def _curves(self, draw: Callable[[Batch], Sample], skip: int, batch: Batch) -> np.ndarray:
        sample = draw(replace(batch, start=batch.start + skip, stop=batch.stop + skip))
        batch.progress.check()
        alone = MonteCarlo(simulations=0, threads=1, progress=batch.progress)
        return self.estimator.curves(replace(sample, guards=self.guards), alone)


def adopt_patterns(
    patterns: SavedPatterns | None, area: StudyArea, n: int, mc: MonteCarlo, *, applies: bool = True
) -> tuple[MonteCarlo, list[Message]]:
    """Check saved patterns, if there are any, and make their number the number of simulations."""
    if patterns is None:
        return mc, []
    if not applies:
        raise DataError(
            "patterns_null_model",
            "PATTERNS holds completely random patterns, which this NULL_MODEL does not use. Leave PATTERNS empty, or "
            "choose the null model that places points completely at random.",
        )
    check_patterns(patterns, area, n)
    if not mc.simulations:
        return mc, [notice("patterns_unused", "PATTERNS was not used, because SIMULATIONS is 0.")]
    if len(patterns.xy) == mc.simulations:
        return mc, []
    message = notice(
        "patterns_simulations",
        "All {count} saved patterns were used, in place of the {simulations} that SIMULATIONS asks for.",
        count=len(patterns.xy),
        simulations=mc.simulations,
    )
    return replace(mc, simulations=len(patterns.xy)), [message]


def _saved(xy: np.ndarray, first: int, batch: Batch) -> np.ndarray:
    return xy[batch.start - first : batch.stop - first]
