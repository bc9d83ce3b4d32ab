"""Spatial association of two or more surveys, from their cluster indices (Perry and Dixon 2002)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import partial
from itertools import combinations
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from .. import inference
from ..limits import MAX_SADIE_UNITS, MAX_SURVEYS
from ..locations import as_points, canonical_order, require_at_most, require_distinct, require_variation
from ..messages import DataError, Message, notice
from ..montecarlo import DEFAULT, Batch, MonteCarlo
from .dutilleul import effective_size
from .redblue import sadie


class Trend(Enum):
    NONE = "none"
    LINEAR = "linear"
    QUADRATIC = "quadratic"


_TERMS = {Trend.NONE: 1, Trend.LINEAR: 3, Trend.QUADRATIC: 6}


@dataclass(frozen=True)
class Association:
    """Two surveys on the ``units`` (row numbers) that both have. What could not be found is None; ``note`` says why."""

    survey_a: str
    survey_b: str
    units: np.ndarray
    note: Message | None = None
    chi: np.ndarray | None = None
    assoc: float | None = None
    n_eff: float | None = None
    p: float | None = None
    p_upper: float | None = None
    p_holm: float | None = None
    # The two-sided p without Dutilleul's adjustment.
    p_raw: float | None = None
    # The critical values of X, and of the local χ.
    assoc_lo: float | None = None
    assoc_hi: float | None = None
    chi_lo: float | None = None
    chi_hi: float | None = None
    pattern: str | None = None

    @property
    def n(self) -> int:
        return len(self.units)

    @property
    def classes(self) -> np.ndarray | None:
        """Whether each unit's χ is beyond a critical value: associated, dissociated or none."""
        if self.chi is None or self.chi_lo is None or self.chi_hi is None:
            return None
        low = np.where(self.chi < self.chi_lo, inference.DISSOCIATED, "none")
        return np.where(self.chi > self.chi_hi, inference.ASSOCIATED, low)


@dataclass(frozen=True)
class AssociationResult:
    """Every pair, the number of ``tests`` that Holm's adjustment covers, and the red-blue ``analyses`` that it took."""

    surveys: tuple[str, ...]
    pairs: tuple[Association, ...]
    tests: int
    analyses: int
    notices: tuple[Message, ...]


def sadie_association(
    xy: Any,
    surveys: Mapping[str, Any],
    *,
    ranks: bool = False,
    trend: Trend | str = Trend.NONE,
    indices: bool = False,
    mc: MonteCarlo = DEFAULT,
) -> AssociationResult:
    """Compare every pair of ``surveys``: counts at the units ``xy``, NaN where not sampled.

    With ``indices`` the values are cluster indices already.
    """
    points = as_points(xy)
    require_at_most(len(points), MAX_SADIE_UNITS)
    require_distinct(points)
    if not 2 <= len(surveys) <= MAX_SURVEYS:
        raise DataError(
            "number_of_surveys",
            "Association needs from 2 to {limit} surveys, but there are {count}. Give two or more FIELDS, or one field "
            "and a SERIES_FIELD with two or more species or dates.",
            count=len(surveys),
            limit=MAX_SURVEYS,
        )
    values = {name: np.asarray(each, dtype=float) for name, each in surveys.items()}
    if any(each.shape != (len(points),) or np.isinf(each).any() for each in values.values()):
        raise DataError("bad_survey", "Each survey needs one number for each unit, or NaN where it was not sampled.")

    order = canonical_order(points)
    pairs = [(a, b, order[~np.isnan(values[a] + values[b])[order]]) for a, b in combinations(values, 2)]
    smallest = _TERMS[Trend(trend)] + 3
    needed = {(name, units.tobytes()): units for a, b, units in pairs if len(units) >= smallest for name in (a, b)}
    split = 0 if indices else 0.9
    maps: dict[tuple[str, bytes], np.ndarray | Message] = {}
    for step, ((name, key), units) in enumerate(needed.items()):
        try:
            v = values[name][units]
            require_variation(v)
            if not indices:
                v = sadie(points[units], v, ranks=ranks, mc=mc.part(0, split).share(step, len(needed))).v
            maps[name, key] = _residuals(points[units], v, Trend(trend))
        except DataError as error:
            maps[name, key] = notice("survey_failed", "Survey “{name}”: {reason}", name=name, reason=error.message)

    found = []
    for step, (a, b, units) in enumerate(pairs):
        pair = Association(a, b, units)
        both = [maps.get((name, units.tobytes()), _too_few(len(units), smallest)) for name in (a, b)]
        if isinstance(both[0], Message) or isinstance(both[1], Message):
            found.append(replace(pair, note=next(each for each in both if isinstance(each, Message))))
        else:
            found.append(_compare(pair, points[units], both[0], both[1], mc.part(split, 1).share(step, len(pairs))))

    adjusted = inference.holm(np.array([np.nan if pair.p is None else pair.p for pair in found]))
    found = [pair if pair.p is None else replace(pair, p_holm=float(p)) for pair, p in zip(found, adjusted)]
    tests = sum(pair.p is not None for pair in found)
    return AssociationResult(tuple(values), tuple(found), tests, 0 if indices else len(needed), _notices(found, values))


def _too_few(shared: int, smallest: int) -> Message:
    return notice(
        "too_few_shared",
        "The two surveys share only {shared} units, where at least {minimum} are needed. Units are matched by "
        "location, so give each the same coordinates in every survey.",
        shared=shared,
        minimum=smallest,
    )


def _residuals(xy: np.ndarray, v: np.ndarray, trend: Trend) -> np.ndarray:
    """``v`` without its trend surface, scaled to a mean square of 1."""
    x, y = ((xy - xy.mean(axis=0)) / np.ptp(xy, axis=0).max()).T
    terms = np.column_stack([np.ones(len(x)), x, y, x * x, x * y, y * y][: _TERMS[trend]])
    # The cut-off keeps the rounding across a slanting transect from counting as a second dimension.
    rest = v - terms @ np.linalg.lstsq(terms, v, rcond=1e-6)[0]
    if rest.std() <= 1e-9 * np.abs(v).max():
        raise DataError("only_trend", "Nothing but a trend is left in its indices. Choose a lower DETREND.")
    return rest / rest.std()


def _compare(pair: Association, xy: np.ndarray, first: np.ndarray, second: np.ndarray, mc: MonteCarlo) -> Association:
    n, chi = len(xy), first * second
    assoc = float(np.clip(chi.mean(), -1, 1))
    size = min(float(n), effective_size(xy, first, second, mc.progress))
    pair = replace(pair, chi=chi, assoc=assoc, n_eff=size)
    if size <= 3:
        note = notice(
            "no_effective_size",
            "The surveys are so strongly autocorrelated that their effective sample size is {size:.1f}, and no test is "
            "possible at 3 or less. Remove the trend with DETREND, or sample more widely.",
            size=size,
        )
        return replace(pair, note=note)
    if not mc.simulations:
        return pair
    raw = mc.collect(partial(_permuted, first, second), 1 + 500_000 // n, "association")
    permuted = raw * np.sqrt((n - 3) / (size - 3))
    upper, lower = inference.upper_tail(assoc, permuted), inference.lower_tail(assoc, permuted)
    low, high = map(float, inference.pointwise_envelope(permuted, mc.significance))
    sides = {inference.AGGREGATED: inference.ASSOCIATED, inference.REGULAR: inference.DISSOCIATED}
    return replace(
        pair,
        p=float(inference.two_sided(upper, lower)),
        p_upper=float(upper),
        p_raw=float(inference.two_sided(inference.upper_tail(assoc, raw), inference.lower_tail(assoc, raw))),
        assoc_lo=low,
        assoc_hi=high,
        chi_lo=low * n**0.5,
        chi_hi=high * n**0.5,
        pattern=sides.get(inference.verdict(upper, lower, mc.significance), inference.INDEPENDENT),
    )


def _permuted(first: np.ndarray, second: np.ndarray, batch: Batch) -> np.ndarray:
    return (second[batch.permutations(len(second))] * first).mean(axis=1)


def _notices(pairs: list[Association], values: Mapping[str, np.ndarray]) -> tuple[Message, ...]:
    sampled = {name: int(np.sum(~np.isnan(each))) for name, each in values.items()}
    return tuple(
        notice(
            "shared_units",
            "“{a}” and “{b}” miss different units, and were compared on the {shared} that they share.",
            a=pair.survey_a,
            b=pair.survey_b,
            shared=pair.n,
        )
        for pair in pairs
        if pair.chi is not None and pair.n < max(sampled[pair.survey_a], sampled[pair.survey_b])
    )


def match_by_location(xy: Any, survey: Any, count: int) -> tuple[np.ndarray, np.ndarray]:
    """For a long table whose rows belong to surveys 0 to ``count`` - 1: each row's unit, and each unit's first row.

    Rows are one unit if they are within a millionth of the extent, which allows for coordinates rounded in files.
    """
    points, survey = as_points(xy), np.asarray(survey)
    distinct, which = np.unique(points, axis=0, return_inverse=True)
    first, second = cKDTree(distinct).query_pairs(1e-6 * np.ptp(points, axis=0).max(), output_type="ndarray").T
    unit = connected_components(coo_matrix((np.ones(len(first)), (first, second)), (len(distinct),) * 2))[1]
    unit = unit[which.ravel()]
    leaders = np.unique(unit, return_index=True)[1]
    for each in range(count):
        if np.sum(survey == each) > 1:
            require_distinct(points[leaders[unit[survey == each]]])
    return unit, leaders
