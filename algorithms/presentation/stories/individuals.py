"""SADIE for mapped individuals."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import number, sentences


def _distances(cases: Sequence[Any]) -> np.ndarray:
    return np.concatenate([case.result.distance for case in cases])


def moves_style(cases: Sequence[Any], unit: str) -> Any:
    return styles.graded(
        "distance", _distances(cases), lambda _, share: styles.arrow(palette.INK, 0.15 + 0.4 * share), unit
    )


def cells_style(cases: Sequence[Any], unit: str) -> Any:
    return styles.graded("distance", _distances(cases), lambda colour, _: styles.fill(colour, "#ffffff", 0.55), unit)


def tell(cases: Sequence[Any], setting: Setting) -> Story:
    methods = tr(
        "By Perry's (1995) method, all points were moved repeatedly to the mean of their Voronoi neighbours, weighted "
        "by the shared edges and mirrored in the boundary, until the coefficient of variation of the cells' areas was "
        "below {tolerance:g} or movement had died out. The summed distance D from initial to final positions was "
        "compared with that of {simulations} completely random patterns in the same study area, two-sided at α = "
        "{alpha:g}.",
        tolerance=cases[0].result.cv_tolerance,
        simulations=setting.simulations,
        alpha=setting.significance,
    )
    story = Story(methods, ["perry1995"])
    for case in cases:
        result = case.result
        story.findings.append((case.group, _finding(result, setting)))
        caption = tr(
            "Initial-and-final plot: each point (dot) and its move to a regular arrangement. Long arrows that fan out "
            "from one place mark a cluster."
        )
        size = drawing.map_size(case.sample.area)
        story.charts.append(Chart("initial-and-final", case.group, caption, partial(_moves, case, setting.unit), size))
        if result.edf is not None:
            edf = tr(
                "EDF plot: the distances moved in rising order, beside those of the same rank in the random patterns."
            )
            null = tr("The distance to regularity D, and its distribution over the random patterns.")
            draw = partial(
                drawing.null_distribution,
                simulated=result.simulated_d,
                observed=result.d,
                label=tr("Distance to regularity D"),
            )
            story.charts += [
                Chart("edf", case.group, edf, partial(_edf, result.edf, setting.unit), (6.5, 3.0)),
                Chart("simulations", case.group, null, draw, (6.5, 2.6)),
            ]
    return story


def _finding(result: Any, setting: Setting) -> str:
    facts = {"n": result.n, "ip": number(result.ip), "pp": number(result.pp)}
    overall = {
        None: tr("No test was made for these {n} points.", **facts),
        "aggregated": tr("The {n} points are aggregated (Ip = {ip}, Pp = {pp}).", **facts),
        "regular": tr("The {n} points are regular (Ip = {ip}, Pp = {pp}).", **facts),
        "random": tr(
            "The {n} points cannot be told from random (Ip = {ip}, Pp = {pp}; the two-sided test needs Pp below "
            "{half:g} for aggregation).",
            half=setting.significance / 2,
            **facts,
        ),
    }[result.pattern]
    moved = tr(
        "To be evenly spaced, a point must move {mean} {unit} on average.",
        mean=number(result.d / result.n),
        unit=setting.unit,
    )
    return sentences(overall, moved)


def _moves(case: Any, unit: str, figure: Any) -> None:
    axes = drawing.map_axes(figure, case.sample.area, unit)
    drawing.arrows(axes, case.result.initial, case.result.final, color=palette.series(0))
    drawing.dots(axes, case.result.initial, s=drawing.dot_area(case.result.n) / 2, color=palette.INK)


def _edf(edf: Any, unit: str, figure: Any) -> None:
    drawing.edf(figure.add_subplot(), edf, palette.INK, drawing.axis_label(tr("Distance moved"), unit))
