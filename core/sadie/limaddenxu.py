"""The local index of Li, Madden and Xu (2012): a unit's Y against permutations that hold its own count in place."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..messages import DataError, Message, notice
from ..montecarlo import DEFAULT, Batch, MonteCarlo
from .survey import Survey, prepare
from .transport import Solver, Transport

# The time of a solve grows about as the square of the number of units. This much takes hours.
MAX_SOLVES_TIMES_UNITS_SQUARED = 10**12
MAX_SOLVES = 50_000_000


@dataclass(frozen=True)
class LiMaddenXuResult:
    """``u`` and its ``p`` in the caller's row order, NaN for units at the mean. ``solves`` counts the permutations."""

    u: np.ndarray
    p: np.ndarray
    solves: int
    solver: Solver
    notices: tuple[Message, ...]


def li_madden_xu(
    xy: Any, counts: Any, *, ranks: bool = False, solver: Solver | str = Solver.AUTO, mc: MonteCarlo = DEFAULT
) -> LiMaddenXuResult:
    """u = Y / |mean Y| over the observed arrangement and ``mc.simulations`` that keep the unit's count; p is the upper
    tail of |Y| among them.

    A free permutation is a valid draw for every unit that it leaves with its own count, so these come first. Units
    still short of draws then get permutations of their own.
    """
    survey = prepare(xy, counts, ranks, mc.simulations)
    free, expected = _budget(survey, mc.simulations)
    preparing = mc.progress.part(0, 0)
    transport = Transport(survey, solver, preparing)
    observed = transport.mean_distances(transport.plans(survey.observed[None], preparing))[0]

    tested = survey.excess != 0
    draws = np.zeros((mc.simulations, survey.n))
    missing = np.where(tested, mc.simulations, 0)

    def keep(values: np.ndarray, y: np.ndarray) -> None:
        for value in np.unique(values):
            new = y[values == value][: missing[value]]
            draws[missing[value] - len(new) : missing[value], value] = new
            missing[value] -= len(new)

    split = min(free / expected, 0.99)
    shared = replace(mc.part(0, split), simulations=free)
    for found in shared.batches(partial(_free_draws, transport), transport.batch_size, "li-madden-xu"):
        keep(*found)
    ends = np.cumsum(missing)
    own = replace(mc.part(split, 1), simulations=int(ends[-1]))
    for found in own.batches(partial(_held_draws, transport, ends), transport.batch_size, "li-madden-xu held"):
        keep(*found)

    u, p = np.full((2, survey.n), np.nan)
    mean = (observed + draws.sum(axis=0)) / (1 + mc.simulations)
    u[tested] = (np.sign(survey.excess) * observed)[tested] / mean[tested]
    p[tested] = survey.upper_tail(observed, draws)[tested]
    notices = []
    if not tested.all():
        notices.append(
            notice(
                "units_at_mean",
                "Units exactly at the mean neither give nor receive, so they have no u. There are {count} of them.",
                count=int(np.sum(~tested)),
            )
        )
    mc.progress.update(1.0)
    solves = free + own.simulations
    return LiMaddenXuResult(survey.by_row(u), survey.by_row(p), solves, transport.solver, tuple(notices))


def li_madden_xu_solves(xy: Any, counts: Any, *, ranks: bool = False, mc: MonteCarlo = DEFAULT) -> int:
    """About how many permutations `li_madden_xu` will solve. It is quick, and refuses what that would refuse."""
    return _budget(prepare(xy, counts, ranks, mc.simulations), mc.simulations)[1]


def _budget(survey: Survey, simulations: int) -> tuple[int, int]:
    """The number of free permutations that makes the expected number of solves least, and that number."""
    kinds = survey.kinds
    copies = np.bincount(kinds)[kinds][survey.excess != 0]
    # The total is piecewise linear, with a corner wherever the units of one kind have just enough draws.
    corners = np.append(0, simulations * survey.n // np.unique(copies))
    totals = corners + np.maximum(0, simulations - corners[:, None] * copies // survey.n).sum(axis=1)
    free, expected = int(corners[totals.argmin()]), int(totals.min())
    limit = min(MAX_SOLVES, MAX_SOLVES_TIMES_UNITS_SQUARED // survey.n**2)
    if expected > limit:
        raise DataError(
            "li_madden_xu_too_large",
            "The Li–Madden–Xu index would need about {solves:,} permutations for these {n:,} units with {kinds:,} "
            "different values, where the limit is {limit:,}. Lower SIMULATIONS, round the values to fewer levels, or "
            "turn off LI_MADDEN_XU.",
            solves=expected,
            n=survey.n,
            kinds=int(kinds[-1]) + 1,
            limit=limit,
        )
    return free, expected


def _free_draws(transport: Transport, batch: Batch) -> tuple[np.ndarray, np.ndarray]:
    """|Y| wherever a permutation leaves a unit with its own count, and which of the observed values that unit holds."""
    survey, kinds = transport.survey, transport.survey.kinds
    arrangements = batch.permutations(survey.n)
    displaced = np.argsort(survey.observed)[arrangements]
    same = (kinds[displaced] == kinds) & (survey.excess != 0)
    useful = same.any(axis=1)
    if not useful.any():
        return np.empty(0, int), np.empty(0)
    y = transport.mean_distances(transport.plans(arrangements[useful], batch.progress))
    return displaced[same], y[same[useful]]


def _held_draws(transport: Transport, ends: np.ndarray, batch: Batch) -> tuple[np.ndarray, np.ndarray]:
    """As `_free_draws`, with value i held in place in permutations ``ends[i - 1]`` to ``ends[i]``."""
    survey, rows = transport.survey, np.arange(len(batch))
    held = np.searchsorted(ends, batch.start + rows, side="right")
    arrangements = batch.permutations(survey.n)
    # Swapping one value back to its unit leaves the others uniformly shuffled.
    intruder = np.argmax(arrangements == survey.observed[held, None], axis=1)
    arrangements[rows, intruder] = arrangements[rows, held]
    arrangements[rows, held] = survey.observed[held]
    return held, transport.mean_distances(transport.plans(arrangements, batch.progress))[rows, held]
