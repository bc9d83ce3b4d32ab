"""Saved random patterns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ....core.messages import Message
from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story

_SHOWN = 3


@dataclass(frozen=True)
class Drawn:
    """The number of points in a group's patterns, and the first pattern."""

    n: int
    first: np.ndarray
    notices: tuple[Message, ...]


def style(count: int) -> Any:
    """Together the patterns would be a solid blot, so all but the first few start switched off."""
    classes = [
        (index + 1, tr("Pattern {number}", number=index + 1), styles.marker(palette.series(index), 1.6))
        for index in range(min(count, _SHOWN))
    ]
    renderer = styles.categories(
        "simulation", [*classes, ("", tr("All other patterns"), styles.marker(palette.PALE, 0.8))]
    )
    renderer.updateCategoryRenderState(len(classes), False)
    return renderer


def tell(cases: Sequence[Any], setting: Setting) -> Story:
    methods = tr(
        "Each of the {simulations} patterns has a fixed number of points, independent and uniform in the study area. "
        "They were saved so that every analysis can be compared with the same patterns, as Ge, Liu and Li (2022) "
        "advise.",
        simulations=setting.simulations,
    )
    story = Story(methods, ["ge2022"])
    for case in cases:
        finding = tr("Random patterns drawn: {count}, of {n} points each.", count=setting.simulations, n=case.result.n)
        story.findings.append((case.group, finding))
        size = drawing.map_size(case.sample.area)
        story.charts.append(
            Chart("pattern", case.group, tr("The first pattern."), partial(_map, case, setting.unit), size)
        )
    return story


def _map(case: Any, unit: str, figure: Any) -> None:
    drawing.dots(drawing.map_axes(figure, case.sample.area, unit), case.result.first, color=palette.INK)
