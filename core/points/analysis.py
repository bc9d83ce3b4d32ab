"""The course that every K analysis takes, for one type of points or two."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from ..envelopes import confirmed, envelopes, pointwise
from ..inference import AGGREGATED, ASSOCIATED, DISSOCIATED, INDEPENDENT, RANDOM, REGULAR
from ..messages import Message
from ..montecarlo import MonteCarlo
from . import cautions
from .estimator import Estimator
from .limits import require_few_values
from .options import Correction, CrossNullModel, NullModel
from .result import KResult, l_of, pair_correlation, peak, read_test, with_step_before
from .simulation import Simulator
from .survey import Observed

Simulate = Callable[[Simulator, MonteCarlo], np.ndarray]


def estimate(
    data: Observed, r: np.ndarray, correction: Correction, simulate: Simulate, mc: MonteCarlo
) -> tuple[Estimator, np.ndarray, np.ndarray]:
    """The estimator, the data's K and the simulations'."""
    # Progress counts patterns: one for setting up, one for the data, then the simulations.
    steps = 2 + mc.simulations
    estimator = Estimator(data.area, r, correction, mc.progress.share(0, steps))
    sample = data.sample(correction, r)
    observed = estimator.curves(sample, mc.share(1, steps))[0]
    return estimator, observed, simulate(Simulator(estimator, sample.guards), mc.part(2 / steps, 1))


def analyse(
    data: Observed,
    r: np.ndarray,
    correction: Correction,
    null_model: NullModel | CrossNullModel,
    simulate: Simulate,
    *,
    bandwidth: float | None = None,
    control: Simulate | None = None,
    local: bool,
    notices: Iterable[Message],
    mc: MonteCarlo,
) -> KResult:
    """Estimate, simulate and test. With a ``bandwidth``, the test stops there.

    With a ``control``, a departure counts only where the data depart from those simulations too.
    """
    require_few_values(mc.simulations, len(r))
    # A toroidal shift breaks the second type's clusters at its seams. Unless the data's distances wrap round as well,
    # the simulations vary too little, and the test rejects too often.
    on_torus_too = null_model is CrossNullModel.TOROIDAL_SHIFT and correction is not Correction.TOROIDAL
    control, control_correction = (simulate, Correction.TOROIDAL) if on_torus_too else (control, correction)
    passes = 1 + (control is not None)
    before_local = 1 - local / (1 + passes * (2 + mc.simulations))
    estimating = mc.part(0, before_local)
    scales = with_step_before(r)
    shown = slice(len(scales) - len(r), None)
    estimator, observed, simulated = estimate(data, scales, correction, simulate, estimating.share(0, passes))

    k, curves = observed[shown], simulated[:, shown]
    tested = r <= (np.inf if bandwidth is None else bandwidth * (1 + 1e-9))
    test = envelopes(k, np.where(tested, curves, np.nan), mc.significance)
    if control is not None and mc.simulations:
        _, other, other_curves = estimate(data, r, control_correction, control, estimating.share(1, passes))
        test = confirmed(k, test, other, envelopes(other, np.where(tested, other_curves, np.nan), mc.significance))
        test = replace(test, global_lo=np.maximum(test.global_lo, 0))
    mc.progress.check()
    k_mean, k_lo, k_hi = pointwise(curves, mc.significance)
    pcf_mean, pcf_lo, pcf_hi = pointwise(pair_correlation(simulated, scales)[:, shown], mc.significance)
    one_type = data.targets is data.centres
    words = (REGULAR, RANDOM, AGGREGATED) if one_type else (DISSOCIATED, INDEPENDENT, ASSOCIATED)
    pattern, pattern_by_r, ranges = read_test(r, k, test, words)
    column = peak(k, test.mean if mc.simulations else np.pi * r**2)

    min_dist, duplicates = data.distances(mc.progress)
    guarded = correction is Correction.OUTER_GUARD
    messages = [
        *cautions.about_points(data.outside, len(data.guards) if guarded else 0, duplicates),
        *notices,
        *cautions.about_scales(data.area, r),
        *cautions.about_correction(correction, data.area, r, k),
        *(cautions.about_guard(data.area, r, len(data.targets), data.guards.xy) if guarded else ()),
        *cautions.about_simulations(mc),
        *cautions.about_gaps(r, tested & ~np.isnan(k) & np.isnan(test.global_lo) & (mc.simulations > 0)),
    ]

    local_l = np.full(data.rows, np.nan) if local else None
    if local_l is not None and column is not None:
        own = estimator.local(data.sample(correction, scales), shown.start + column, mc.part(before_local, 1))
        local_l[data.centres.rows] = l_of(own)
        messages += cautions.about_local(own, float(r[column]))
    inside = np.zeros(data.rows, dtype=bool)
    inside[data.centres.rows] = inside[data.targets.rows] = True
    mc.progress.update(1)
    n = int(inside.sum())
    return KResult(
        r=r,
        k=k,
        l=l_of(k),
        l_minus_r=l_of(k) - r,
        pcf=pair_correlation(observed, scales)[shown],
        k_mean=k_mean,
        k_lo=k_lo,
        k_hi=k_hi,
        k_glo=test.global_lo,
        k_ghi=test.global_hi,
        l_mean=l_of(k_mean),
        l_lo=l_of(k_lo),
        l_hi=l_of(k_hi),
        l_glo=l_of(test.global_lo),
        l_ghi=l_of(test.global_hi),
        pcf_mean=pcf_mean,
        pcf_lo=pcf_lo,
        pcf_hi=pcf_hi,
        pattern_by_r=pattern_by_r,
        ranges=ranges,
        pattern=pattern,
        p_global=test.p_global,
        r_peak=None if column is None else float(r[column]),
        n=n,
        n_from=len(data.centres),
        n_to=len(data.targets),
        n_outside=data.outside,
        n_duplicates=duplicates,
        area=data.area.area,
        intensity=n / data.area.area,
        min_dist=min_dist,
        inside=inside,
        local_l=local_l,
        correction=correction,
        null_model=null_model,
        bandwidth=bandwidth,
        simulations=mc.simulations,
        notices=tuple(messages),
    )
