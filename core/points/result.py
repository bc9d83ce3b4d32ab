"""The result of a K analysis, and how the curves are read."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..envelopes import Envelopes
from ..messages import Message
from .options import Correction, CrossNullModel, NullModel


@dataclass(frozen=True)
class ScaleRange:
    """Successive scales, both ends included, at which K lies on one side of the global envelope."""

    pattern: str
    r_from: float
    r_to: float


@dataclass(frozen=True)
class KResult:
    """Ripley's K of one set of points, or from one type to another. Curves have a value for each ``r``, or NaN.

    ``k_lo`` and ``k_hi`` are the pointwise envelope, ``k_glo`` and ``k_ghi`` the global one. The ``l_`` curves are the
    same as L = sqrt(K / pi), and the ``pcf_`` curves are the mean and pointwise envelope of g. ``pattern``, the
    verdict, and ``pattern_by_r`` follow the global test, which rejects when ``p_global`` is at most the significance
    level; they are None where no test was made.

    ``n`` counts the points analysed, of which ``n_from`` are centres and ``n_to`` possible neighbours. ``intensity``
    is ``n / area``. ``min_dist`` is the least distance from a centre to a neighbour. ``inside`` marks the caller's
    rows that were analysed, and ``local_l``, if asked for, holds each centre's own L at ``r_peak``, NaN for other rows.
    """

    r: np.ndarray
    k: np.ndarray
    l: np.ndarray  # noqa: E741
    l_minus_r: np.ndarray
    pcf: np.ndarray
    k_mean: np.ndarray
    k_lo: np.ndarray
    k_hi: np.ndarray
    k_glo: np.ndarray
    k_ghi: np.ndarray
    l_mean: np.ndarray
    l_lo: np.ndarray
    l_hi: np.ndarray
    l_glo: np.ndarray
    l_ghi: np.ndarray
    pcf_mean: np.ndarray
    pcf_lo: np.ndarray
    pcf_hi: np.ndarray
    pattern_by_r: tuple[str | None, ...]
    ranges: tuple[ScaleRange, ...]
    pattern: str | None
    p_global: float | None
    r_peak: float | None
    n: int
    n_from: int
    n_to: int
    n_outside: int
    n_duplicates: int
    area: float
    intensity: float
    min_dist: float
    inside: np.ndarray
    local_l: np.ndarray | None
    correction: Correction
    null_model: NullModel | CrossNullModel
    bandwidth: float | None
    simulations: int
    notices: tuple[Message, ...]


def l_of(k: np.ndarray) -> np.ndarray:
    """Besag's L."""
    return np.sqrt(k / np.pi)


def with_step_before(r: np.ndarray) -> np.ndarray:
    """The scales, led by the step before the first if that is above 0: g needs K there."""
    before = 2 * r[0] - r[1] if len(r) > 1 else 0.0
    return np.append(before, r) if before > 1e-9 * r[0] else r


def pair_correlation(k: np.ndarray, r: np.ndarray) -> np.ndarray:
    """g: the growth of K since the scale before, over that of the circle's area. The first ring starts at 0."""
    rings = np.pi * np.diff(r**2, prepend=0)
    return np.diff(k, prepend=0) / np.where(rings > 0, rings, np.nan)


def peak(k: np.ndarray, expected: np.ndarray) -> int | None:
    """Where L is furthest from what is expected; of scales that tie but for rounding, the first."""
    distance = np.abs(l_of(k) - l_of(expected))
    return None if np.isnan(distance).all() else int(np.argmax(distance >= np.nanmax(distance) * (1 - 1e-9)))


def read_test(
    r: np.ndarray, k: np.ndarray, test: Envelopes, words: tuple[str, str, str]
) -> tuple[str | None, tuple[str | None, ...], tuple[ScaleRange, ...]]:
    """The verdict, the pattern at each scale, and the ranges. ``words`` name below, inside and above the envelope."""
    below, inside, above = words
    tested = ~np.isnan(k + test.global_lo)
    by_r = tuple(words[side + 1] if made else None for side, made in zip(test.side, tested))
    ranges = []
    for word, run in groupby(zip(by_r, r.tolist()), key=lambda each: each[0]):
        scales = [scale for _, scale in run]
        if word is not None and word != inside:
            ranges.append(ScaleRange(word, scales[0], scales[-1]))
    if not ranges:
        return None if test.p_global is None else inside, by_r, ()
    excess = np.sum((l_of(k) - l_of(test.global_hi))[test.side > 0])
    deficit = np.sum((l_of(test.global_lo) - l_of(k))[test.side < 0])
    return above if excess > deficit else below, by_r, tuple(ranges)
