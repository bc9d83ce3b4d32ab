"""The course that every K analysis takes, for one type of points or two."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np

from ..envelopes import envelopes, pointwise
from ..inference import AGGREGATED, ASSOCIATED, DISSOCIATED, INDEPENDENT, RANDOM, REGULAR
from ..messages import Message, notice
from ..montecarlo import MonteCarlo
from . import cautions
from .estimator import Estimator
from .limits import require_few_values
from .options import Correction, CrossNullModel, NullModel
from .result import KResult, l_of, pair_correlation, peak, read_test, with_step_before
from .simulation import Simulator
from .survey import Observed


def analyse(
    data: Observed,
    r: np.ndarray,
    correction: Correction,
    null_model: NullModel | CrossNullModel,
    simulate: Callable[[Simulator, MonteCarlo], np.ndarray],
    *,
    bandwidth: float | None = None,
    local: bool,
    notices: Iterable[Message],
    mc: MonteCarlo,
) -> KResult:
    """Estimate, simulate and test. With a ``bandwidth``, the test stops there."""
    require_few_values(mc.simulations, len(r))
    # Progress counts patterns: one for setting up, one for the data, the simulations, and one for the local values.
    steps = 2 + mc.simulations + local
    scales = with_step_before(r)
    shown = slice(len(scales) - len(r), None)
    estimator = Estimator(data.area, scales, correction, mc.progress.share(0, steps))
    sample = data.sample(correction, scales)
    observed = estimator.curves(sample, mc.share(1, steps))[0]
    min_dist, duplicates = data.distances(mc.progress)
    simulated = simulate(Simulator(estimator, sample.guards), mc.part(2 / steps, (2 + mc.simulations) / steps))

    k, curves = observed[shown], simulated[:, shown]
    tested = r <= (np.inf if bandwidth is None else bandwidth * (1 + 1e-9))
    test = envelopes(k, np.where(tested, curves, np.nan), mc.significance)
    k_mean, k_lo, k_hi = pointwise(curves, mc.significance)
    pcf_mean, pcf_lo, pcf_hi = pointwise(pair_correlation(simulated, scales)[:, shown], mc.significance)
    one_type = data.targets is data.centres
    words = (REGULAR, RANDOM, AGGREGATED) if one_type else (DISSOCIATED, INDEPENDENT, ASSOCIATED)
    pattern, pattern_by_r, ranges = read_test(r, k, test, words)
    column = peak(k, test.mean if mc.simulations else np.pi * r**2)

    guards = len(data.guards) if correction is Correction.OUTER_GUARD else 0
    messages = [
        *cautions.about_points(data.outside, guards, duplicates),
        *notices,
        *cautions.about_scales(data.area, r),
        *cautions.about_correction(correction, data.area, r, k),
        *cautions.about_simulations(mc),
    ]
    if correction is Correction.OUTER_GUARD:
        messages += cautions.about_guard(data.area, r, len(data.targets), data.guards.xy)
    if r[0] == 0:
        messages.append(notice("no_first_ring", "g has no value at r = 0, where its ring has no area."))
    untested = tested & ~np.isnan(k) & np.isnan(test.global_lo)
    if mc.simulations and untested.any():
        messages.append(
            notice(
                "no_envelope",
                "There is no test from r = {r:g} on, because K has no value there in most simulations. Lower R_MAX, "
                "or choose another CORRECTION.",
                r=float(r[untested][0]),
            )
        )

    inside = np.zeros(data.rows, dtype=bool)
    inside[data.centres.rows] = inside[data.targets.rows] = True
    local_l = np.full(data.rows, np.nan) if local else None
    if local_l is not None and column is not None:
        local_l[data.centres.rows] = l_of(estimator.local(sample, shown.start + column, mc.share(steps - 1, steps)))
        if missing := int(np.isnan(local_l[data.centres.rows]).sum()):
            messages.append(
                notice(
                    "no_local_l",
                    "{count} points have no L of their own: they lie nearer to the boundary than the peak scale, "
                    "{r:g}, so the inner guard does not use them as centres.",
                    count=missing,
                    r=float(r[column]),
                )
            )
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
