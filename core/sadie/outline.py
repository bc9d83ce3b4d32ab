"""Whether a study area is far from the rectangle that SADIE assumes."""

from __future__ import annotations

import numpy as np

from ..messages import Message, notice
from ..studyarea import StudyArea

_NEARLY_FULL = 0.85


def outline_notices(area: StudyArea, significance: float) -> tuple[Message, ...]:
    """The advice of Jing (2026), if the area fills little of the smallest rectangle around it."""
    hull = np.array(area.geometry.convex_hull.exterior.coords) - area.bounds[:2]
    corners = hull[:, 0] + 1j * hull[:, 1]
    # The smallest rectangle has a side along an edge of the hull.
    turned = (corners / side * abs(side) for side in np.diff(corners))
    if area.area >= _NEARLY_FULL * min(np.ptp(each.real) * np.ptp(each.imag) for each in turned):
        return ()
    advice = notice(
        "irregular_outline",
        "The outline of the sampled area is far from a rectangle, where SADIE may overstate aggregation. Jing (2026) "
        "advises halving the significance level, here to {level:g}.",
        level=significance / 2,
    )
    return (advice,)
