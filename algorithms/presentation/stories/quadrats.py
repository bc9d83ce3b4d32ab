"""Quadrat counts."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import number


def style(cases: Sequence[Any]) -> Any:
    counts = np.concatenate([case.result.count for case in cases]).astype(float)
    return styles.graded(
        "count", counts, lambda colour, _: styles.fill(colour, palette.PALE if len(counts) < 5000 else ""), whole=True
    )


def tell(cases: Sequence[Any], setting: Setting, min_cover: float) -> Story:
    methods = tr(
        "Points were counted in square cells laid from the south-west corner of the study area's bounding rectangle "
        "and clipped to the study area. A point on a line between cells was counted once. Cells with a share of less "
        "than {cover:g} inside the study area were left out.",
        cover=min_cover,
    )
    story = Story(methods, [])
    for case in cases:
        result = case.result
        finding = tr(
            "{counted} of the {n} points in the study area were counted in {cells} cells of side {size} {unit}: {mean} "
            "in a cell on average, and at most {most}.",
            counted=int(result.count.sum()),
            n=result.n,
            cells=len(result.count),
            size=number(result.cell_size),
            unit=setting.unit,
            mean=number(result.count.mean()),
            most=int(result.count.max()),
        )
        story.findings.append((case.group, finding))
        draw, size = partial(_map, case, setting.unit), drawing.map_size(result.study_area)
        story.charts.append(Chart("quadrats", case.group, tr("The number of points in each cell."), draw, size))
    return story


def _map(case: Any, unit: str, figure: Any) -> None:
    result, area = case.result, case.result.study_area
    grid = np.full((result.row.max() + 1, result.column.max() + 1), np.nan)
    grid[result.row, result.column] = result.count
    corner = np.array(area.bounds[:2])
    (west, south), (east, north) = corner, corner + result.cell_size * np.array(grid.shape[::-1])
    axes = drawing.map_axes(figure, area, unit)
    image = drawing.image(axes, grid[::-1], (west, east, south, north), area)
    drawing.colour_bar(axes, image, tr("Count"), ticks=MaxNLocator(integer=True))
    if result.n <= drawing.MANY:
        inside = case.sample.xy[result.cell_of >= 0]
        drawing.dots(
            axes, inside, s=drawing.dot_area(result.n) / 2, color="white", edgecolors=palette.INK, linewidths=0.3
        )
