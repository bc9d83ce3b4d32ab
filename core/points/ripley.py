"""Ripley's K of one set of points (Ripley 1977; Ge, Liu and Li 2022)."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..messages import DataError, notice
from ..montecarlo import DEFAULT, MonteCarlo
from ..studyarea import StudyArea
from .analysis import analyse
from .nulls import kernel_positions, shuffled_weights, stepped, stepped_positions, weightings_per_batch
from .options import Correction, NullModel
from .patterns import SavedPatterns
from .result import KResult
from .scales import as_scales
from .simulation import Simulator, adopt_patterns
from .survey import as_weighted_points, observe


def ripley_k(
    xy: Any,
    area: StudyArea,
    *,
    r: Any = None,
    weights: Any = None,
    correction: Correction = Correction.AREA_RATIO,
    null_model: NullModel = NullModel.COMPLETE_RANDOMNESS,
    bandwidth: float | None = None,
    patterns: SavedPatterns | None = None,
    local: bool = False,
    mc: MonteCarlo = DEFAULT,
) -> KResult:
    """K(r) = A / (n (n - 1)) * sum over i != j of [d_ij <= r] e_ij, with L, g, envelopes and a global test.

    ``r`` comes from `scales`. ``bandwidth``, by default the largest r, is the radius of the heterogeneous null model's
    kernel. Saved ``patterns`` replace the draws of complete randomness. ``local`` asks for each point's own L.
    """
    correction, null_model = Correction(correction), NullModel(null_model)
    r = as_scales(r, area)
    data = observe(as_weighted_points(xy, weights), area, mc.progress)
    points = data.centres
    mc, notices = adopt_patterns(patterns, area, len(points), mc, applies=null_model is NullModel.COMPLETE_RANDOMNESS)
    if null_model is NullModel.SHUFFLED_WEIGHTS and np.ptp(points.weights) == 0:
        raise DataError(
            "nothing_to_shuffle",
            "Shuffling the weights needs weights that differ. Give a WEIGHT_FIELD whose values vary, or choose "
            "another NULL_MODEL.",
        )
    kernel = _bandwidth(bandwidth, r) if null_model is NullModel.HETEROGENEOUS_POISSON else None
    if kernel is not None and mc.simulations:
        notices.append(
            notice(
                "heterogeneous_null",
                "The heterogeneous Poisson null model takes its intensity from the data, so the test is conservative, "
                "and it is made only up to the bandwidth, {bandwidth:g}.",
                bandwidth=kernel,
            )
        )

    def simulate(simulator: Simulator, mc: MonteCarlo) -> np.ndarray:
        if kernel is not None:
            return simulator.scatter(partial(kernel_positions, area, points.xy, kernel), points, None, mc)
        if null_model is NullModel.SHUFFLED_WEIGHTS:
            size = weightings_per_batch(len(points) + len(data.guards), len(r))
            return simulator.run(partial(shuffled_weights, points), size, mc)
        return simulator.randomise(points, None, patterns, mc)

    # Draws from the kernel estimate often share an observed point, which makes them more clustered than the data. The
    # smaller the bandwidth, the more surely would random points be called regular. Moving each point once has no such
    # bias.
    def displace(bandwidth: float, simulator: Simulator, mc: MonteCarlo) -> np.ndarray:
        hub = stepped(area, points.xy, bandwidth, mc.generator("hub").random((len(points), 3)))
        return simulator.scatter(partial(stepped_positions, area, hub, bandwidth), points, None, mc)

    control = None if kernel is None else partial(displace, kernel)
    return analyse(
        data,
        r,
        correction,
        null_model,
        simulate,
        bandwidth=kernel,
        control=control,
        local=local,
        notices=notices,
        mc=mc,
    )


def _bandwidth(given: float | None, r: np.ndarray) -> float:
    bandwidth = float(r[-1] if given is None else given)
    smallest = float(r[r > 0][0])
    if not smallest * (1 - 1e-9) <= bandwidth < np.inf:
        raise DataError(
            "bad_bandwidth",
            "BANDWIDTH is {bandwidth:g}, below the smallest distance r ({r:g}), and the test says nothing beyond the "
            "bandwidth. Raise BANDWIDTH, or leave it empty.",
            bandwidth=bandwidth,
            r=smallest,
        )
    return bandwidth
