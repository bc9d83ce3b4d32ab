"""The correlogram I(d)."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import direction_name, listing, number, sentences, within


def tell(cases: Sequence[Any], setting: Setting, weights: str) -> Story:
    methods = sentences(
        tr(
            "The distance aggregation index I(d) of Li and Zhou (1991), which is Moran's I by distance class, was "
            "computed with the weights “{weights}”, over all directions and within {tolerance:g}° of each azimuth. Its "
            "variance and critical values are those under randomisation (Cliff and Ord 1981), with Li and Zhou's rule "
            "for classes of fewer than 10 pairs.",
            weights=weights,
            tolerance=cases[0].result.angle_tolerance,
        ),
        tr(
            "It was tested two-sided at α = {alpha:g} by {simulations} permutations. The verdict rests on the nearest "
            "class; the others are read in words only if significant after Holm's (1979) adjustment within their "
            "direction.",
            alpha=setting.significance,
            simulations=setting.simulations,
        )
        if setting.simulations
        else tr("It was tested two-sided at α = {alpha:g} by the normal approximation.", alpha=setting.significance),
    )
    story = Story(methods, ["li1991", "cliff1981", "holm1979"])
    for case in cases:
        overall, *directions = case.result.curves
        for curve in case.result.curves:
            story.findings.append((within(case.group, direction_name(curve.direction)), _finding(curve, setting.unit)))
        caption = tr(
            "I(d) over all directions, in classes {lag} {unit} wide. The band lies between the critical values.",
            lag=number(case.result.lag),
            unit=setting.unit,
        )
        story.charts.append(
            Chart("correlogram", case.group, caption, partial(_plot, [overall], setting.unit), (6.5, 3.2))
        )
        if shown := [curve for curve in directions if curve.pairs.any()]:
            caption = tr("I(d) by direction, in degrees clockwise from north; symbols as in the figure before.")
            size = (6.5, 0.6 + 2.0 * -(-len(shown) // 2))
            story.charts.append(Chart("directions", case.group, caption, partial(_plot, shown, setting.unit), size))
    return story


def _finding(curve: Any, unit: str) -> str:
    if curve.pattern is None:
        return tr("Too few pairs of units for a test.")
    facts = {"i": number(curve.moran_i[curve.first], 2), "p": number(curve.p_first)}
    parts = [
        {
            "aggregated": tr("Neighbours are alike, so the values are aggregated (I = {i}, p = {p}).", **facts),
            "regular": tr("Neighbours are unlike, so the values are regular (I = {i}, p = {p}).", **facts),
            "random": tr("Neighbours are no more alike than in a random arrangement (I = {i}, p = {p}).", **facts),
        }[curve.pattern]
    ]
    if curve.patch_size is not None:
        parts.append(tr("The patch size is about {size} {unit}.", size=number(curve.patch_size), unit=unit))
    for reading in curve.readings:
        facts = {"spans": listing(styles.span(*span) for span in reading.spans), "unit": unit}
        parts.append(
            {
                "aggregation": tr(
                    "I is positive at {spans} {unit}: aggregation, the stronger the nearer I is to 1.", **facts
                ),
                "unlike_neighbours": tr(
                    "I is negative at {spans} {unit}: regularity, or patches smaller than the spacing.", **facts
                ),
                "repeating": tr(
                    "I is positive at {spans} {unit}: large-scale symmetry, or repeating patches.", **facts
                ),
                "trend": tr("I is negative at {spans} {unit}: the far ends differ, which is a trend.", **facts),
                "alternating": tr("I is negative at {spans} {unit}: patches lie that far from gaps.", **facts),
            }[reading.meaning.value]
        )
    return sentences(*parts)


def _plot(curves: Sequence[Any], unit: str, figure: Any) -> None:
    plots = drawing.panels(figure, len(curves), sharey=True)
    for axes, curve in zip(plots, curves):
        has = curve.pairs > 0
        distance, i = curve.distance[has], curve.moran_i[has]
        drawing.envelope(axes, distance, curve.i_lo[has], curve.i_hi[has], tr("critical values"), palette.PALER)
        axes.plot(distance, curve.expected[has], color=palette.GREY, linestyle="--", label=tr("expectation"))
        axes.plot(distance, i, color=palette.INK, linewidth=1)
        significant, adjusted = curve.significant[has], curve.significant_holm[has]
        for chosen, colour, shape, label in (
            (~significant, "white", "o", tr("not significant")),
            (significant & ~adjusted, palette.series(4), "o", tr("significant")),
            (adjusted, palette.series(0), "s", tr("significant after Holm")),
        ):
            look = {"marker": shape, "edgecolors": palette.INK, "linewidths": 0.6, "label": label}
            drawing.dots(axes, np.column_stack([distance, i])[chosen], s=22, color=colour, **look)
        if curve.patch_size is not None:
            axes.axvline(curve.patch_size, color=palette.GREY, linestyle=":", label=tr("patch size"))
        axes.set(xlabel=drawing.axis_label(tr("Distance"), unit), ylabel="I(d)", xlim=(0, None))
        if curve.direction is None:
            drawing.legend(axes)
        else:
            axes.set_title(direction_name(curve.direction))
    # The critical values of a class with a few pairs would flatten the curve.
    reach = 1.25 * max(0.2, *(np.nanmax(np.abs(curve.moran_i), initial=0) for curve in curves))
    low, high = plots[0].get_ylim()
    plots[0].set_ylim(max(low, -reach), min(high, reach))
