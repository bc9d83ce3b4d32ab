"""Ripley's K from one type of points to another (Lotwick and Silverman 1982)."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..mapped import require_inside
from ..messages import DataError
from ..montecarlo import DEFAULT, MonteCarlo
from ..progress import Progress
from ..studyarea import StudyArea
from .analysis import analyse
from .nulls import relabelled, shifted, weightings_per_batch
from .options import Correction, CrossNullModel
from .patterns import SavedPatterns
from .rectangle import rectangle_of
from .result import KResult
from .scales import as_scales
from .simulation import Simulator, adopt_patterns
from .survey import Observed, Points, as_weighted_points, divide, require_weighted_pair

_TYPES_LISTED = 12


def cross_k(
    xy: Any,
    types: Any,
    area: StudyArea,
    from_type: Any,
    to_type: Any,
    *,
    r: Any = None,
    weights: Any = None,
    correction: Correction = Correction.AREA_RATIO,
    null_model: CrossNullModel = CrossNullModel.RANDOM_LABELLING,
    patterns: SavedPatterns | None = None,
    local: bool = False,
    mc: MonteCarlo = DEFAULT,
) -> KResult:
    """K(r) = A / (n1 n2) * sum of [d_ij <= r] e_ij, with circles centred on ``from_type``. Other types play no part.

    ``types`` has a label for each point. Saved ``patterns``, of as many points as ``to_type`` has in the area, serve
    the null model in which that type is completely random. The other options are those of `ripley_k`.
    """
    correction, null_model = Correction(correction), CrossNullModel(null_model)
    r = as_scales(r, area)
    data = _observe(as_weighted_points(xy, weights), list(types), area, from_type, to_type, mc.progress)
    first, second = data.centres, data.targets
    mc, notices = adopt_patterns(
        patterns, area, len(second), mc, applies=null_model is CrossNullModel.SECOND_TYPE_RANDOM
    )
    torus = rectangle_of(area) if null_model is CrossNullModel.TOROIDAL_SHIFT else None
    if torus is None and null_model is CrossNullModel.TOROIDAL_SHIFT:
        raise DataError(
            "shift_needs_rectangle",
            "The toroidal shift joins opposite sides of a rectangle, and the study area is not a rectangle. Choose "
            "another NULL_MODEL, or a rectangular STUDY_AREA.",
        )

    def simulate(simulator: Simulator, mc: MonteCarlo) -> np.ndarray:
        if torus is not None:
            size = simulator.batch_size(second, first)
            return simulator.run(partial(shifted, torus, first, second), size, mc)
        if null_model is CrossNullModel.RANDOM_LABELLING:
            size = weightings_per_batch(len(first) + len(second) + len(data.guards), len(r))
            return simulator.run(partial(relabelled, first, second), size, mc)
        return simulator.randomise(second, first, patterns, mc)

    return analyse(data, r, correction, null_model, simulate, local=local, notices=notices, mc=mc)


def _observe(
    points: Points, types: list[Any], area: StudyArea, from_type: Any, to_type: Any, progress: Progress
) -> Observed:
    if len(types) != len(points):
        raise DataError("bad_types", "Each of the {n} points needs one type.", n=len(points))
    if from_type == to_type:
        raise DataError(
            "same_type",
            "FROM_TYPE and TO_TYPE are both '{type}'. Choose two different types; for the pattern within one type, "
            "use Ripley's K with the type in GROUP_FIELD.",
            type=str(from_type),
        )
    (first, first_outside), (second, guards) = (
        divide(points.where(_of_type(types, label)), area, progress) for label in (from_type, to_type)
    )
    outside = len(first_outside) + len(guards)
    require_inside(len(first) + len(second), outside)
    for label, inside in ((from_type, first), (to_type, second)):
        if not len(inside):
            raise DataError(
                "type_outside",
                "No point of type '{type}' lies inside the study area. Choose another type, or check STUDY_AREA.",
                type=str(label),
            )
    require_weighted_pair(bool(first.weights.any() and second.weights.any()))
    return Observed(area, first, second, guards, outside, len(points))


def _of_type(types: list[Any], label: Any) -> np.ndarray:
    chosen = np.array([each == label for each in types], dtype=bool)
    if not chosen.any():
        known = sorted(set(map(str, types)))
        raise DataError(
            "unknown_type",
            "No point has the type '{type}'. Set FROM_TYPE and TO_TYPE to values of TYPE_FIELD: {types}",
            type=str(label),
            types=", ".join(known[:_TYPES_LISTED] + ["…"] * (len(known) > _TYPES_LISTED)),
        )
    return chosen
