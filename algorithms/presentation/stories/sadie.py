"""SADIE red-blue analysis."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ....core.sadie.atlas import contour_breaks
from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import number, sentences


def _classes(threshold: float) -> list[tuple[float, float, str, str]]:
    """Lower and upper limit of v, label and colour."""
    limit = number(threshold)
    return [
        (threshold * (1 + 1e-15), 1e300, tr("Patch: v > {limit}", limit=limit), palette.RED),
        (0, threshold, tr("Donor: v from 0 to {limit}", limit=limit), palette.PALE_RED),
        (-threshold, 0, tr("Receiver: v from −{limit} to 0", limit=limit), palette.PALE_BLUE),
        (-1e300, -threshold, tr("Gap: v < −{limit}", limit=limit), palette.BLUE),
    ]


def units_style(cases: Sequence[Any], threshold: float, significance: float | None, polygons: bool) -> Any:
    widest = float(np.clip(70 / max(case.result.sadie.n for case in cases) ** 0.5, 2, 8))
    largest = max(float(np.abs(case.result.sadie.v).max()) for case in cases)
    size = f'{0.2 * widest:.3f} + {0.8 * widest:.3f} * abs("v") / {largest!r}'
    classes = [
        (low, high, label, styles.on_unit(styles.marker(colour, legend_size, size), polygons))
        for (low, high, label, colour), legend_size in zip(_classes(threshold), (4.4, 2.6, 2.6, 4.4))
    ]
    renderer = styles.ranges("v", classes)
    if significance is None:
        return renderer
    ring = styles.on_unit(styles.ring(4.4, f"1.6 + {size}"), polygons)
    return styles.with_rule(renderer, f'"u_p" < {significance!r}', _significant(significance), ring)


def _significant(significance: float) -> str:
    return tr("u significant (p < {level:g})", level=significance)


def clusters_style() -> Any:
    kinds = (("patch", tr("Patch"), palette.RED), ("gap", tr("Gap"), palette.BLUE))
    return styles.categories("class", [(k, label, styles.fill(c, c, opacity=0.2, width=0.5)) for k, label, c in kinds])


def contours_style(threshold: float) -> Any:
    return styles.bands("v_min", "v_max", contour_breaks(threshold), palette.RED_BLUE, "v")


def flows_style(cases: Sequence[Any]) -> Any:
    flows = np.concatenate([case.result.sadie.flows.flow for case in cases])
    return styles.graded("flow", flows, lambda _, share: styles.arrow(palette.INK, 0.15 + 0.9 * share))


def tell(cases: Sequence[Any], threshold: float, setting: Setting) -> Story:
    story = Story(_methods(cases[0].result, threshold, setting), ["perry1998", "perry1999", "jing2026"])
    if cases[0].result.local:
        story.cites = [*story.cites, "li2012"]
    for case in cases:
        found, size = case.result, drawing.map_size(case.result.area)
        story.findings.append((case.group, _finding(found, setting)))
        chart = partial(Chart, group=case.group)
        story.charts += [
            chart(
                name="red-blue",
                caption=tr(
                    "Red-blue map. Red units hold more than the mean and blue units less; the larger the circle, the "
                    "more the unit belongs to a cluster. Shaded outlines are the patches and gaps."
                ),
                draw=partial(_red_blue, case, threshold, setting),
                size=size,
            ),
            chart(
                name="contours",
                caption=tr("Contours of the cluster index v, interpolated between the units (dots)."),
                draw=partial(_contours, case, threshold, setting.unit),
                size=size,
            ),
            chart(
                name="initial-and-final",
                caption=tr(
                    "Initial-and-final plot: the least movement from donors to receivers that makes all units equal. "
                    "Long arrows with a common direction are a sign of aggregation."
                ),
                draw=partial(_flows, case, setting.unit),
                size=size,
            ),
            chart(
                name="edf",
                caption=tr(
                    "EDF plots: each unit's mean flow distance Y in rising order, beside that of the same rank in the "
                    "permutations. Donors above the band indicate patches, and receivers below it gaps."
                ),
                draw=partial(_edf, found.sadie.edf, setting.unit),
                size=(6.5, 3.0),
            ),
            chart(
                name="permutations",
                caption=tr("The distance to regularity D, and its distribution over the permutations."),
                draw=partial(
                    drawing.null_distribution,
                    simulated=found.sadie.d_permuted,
                    observed=found.sadie.d,
                    label=tr("Distance to regularity D"),
                ),
                size=(6.5, 2.6),
            ),
        ]
    return story


def _finding(found: Any, setting: Setting) -> str:
    result, alpha = found.sadie, setting.significance
    facts = {"ia": number(result.ia), "pa": number(result.pa), "n": result.n}
    if result.pattern == "aggregated":
        overall = tr("The values at these {n} units are aggregated (Ia = {ia}, Pa = {pa}).", **facts)
    elif result.pattern == "regular":
        overall = tr(
            "The values at these {n} units are regular: more even than random (Ia = {ia}, Pa = {pa}).", **facts
        )
    else:
        overall = tr(
            "The arrangement of the values at these {n} units cannot be told from random (Ia = {ia}, Pa = {pa}; the "
            "two-sided test needs Pa below {half:g} for aggregation).",
            half=alpha / 2,
            **facts,
        )
    high, low = (
        {"v": number(v), "p": number(p)} for v, p in ((result.mean_vi, result.p_vi), (result.mean_vj, result.p_vj))
    )
    patches = (
        tr("High values cluster significantly (mean vᵢ = {v}, p = {p}).", **high)
        if result.p_vi < alpha
        else tr("High values do not cluster significantly (mean vᵢ = {v}, p = {p}).", **high)
    )
    gaps = (
        tr("Low values cluster significantly (mean vⱼ = {v}, p = {p}).", **low)
        if result.p_vj < alpha
        else tr("Low values do not cluster significantly (mean vⱼ = {v}, p = {p}).", **low)
    )
    mapped = tr(
        "Patches on the map: {patches}; gaps: {gaps}.",
        patches=found.clusters.count("patch"),
        gaps=found.clusters.count("gap"),
    )
    local = ""
    if found.local:
        local = tr(
            "Units with a significant Li–Madden–Xu index: {count}, where chance would give about {chance:.1f}.",
            count=int(np.sum(found.local.p < alpha)),
            chance=alpha * np.sum(~np.isnan(found.local.p)),
        )
    return sentences(overall, patches, gaps, mapped, local)


def _methods(found: Any, threshold: float, setting: Setting) -> str:
    return sentences(
        tr(
            "Spatial pattern was analysed by SADIE (Perry 1998; Perry et al. 1999) with {simulations} permutations of "
            "the values among the units. The distance to regularity D was found exactly, by the network simplex method "
            "(solver: {solver}), with ties between equally short plans settled by the coordinates alone. The test of "
            "Ia is two-sided at α = {alpha:g}; those of mean vᵢ and mean vⱼ are one-sided. Patches (v > {limit}) and "
            "gaps (v < −{limit}) join units whose Voronoi cells share an edge; this threshold describes the map and is "
            "not a test. Contours are by linear radial basis interpolation. For an irregular outline, Jing (2026) "
            "advises halving α.",
            simulations=setting.simulations,
            solver=found.sadie.solver.value,
            alpha=setting.significance,
            limit=number(threshold),
        ),
        tr("Values were replaced by twice their mid-ranks.") if found.sadie.ranks else "",
        tr(
            "The index u of Li, Madden and Xu (2012) was tested with as many permutations that hold each unit's value "
            "in place; its p-values are not adjusted for the number of units."
        )
        if found.local
        else "",
    )


def _red_blue(case: Any, threshold: float, setting: Setting, figure: Any) -> None:
    found, xy, v = case.result, case.sample.xy, case.result.sadie.v
    axes = drawing.map_axes(figure, found.area, setting.unit)
    for kind, colour in (("patch", palette.RED), ("gap", palette.BLUE)):
        outlines = [each.geometry for each in found.outlines if each.kind == kind]
        drawing.shapes(axes, outlines, facecolors=colour + "22", edgecolors=colour, linewidths=0.7)
    widest = drawing.widest_marker(xy, found.area)
    size = (widest * (0.2 + 0.8 * np.abs(v) / np.abs(v).max())) ** 2
    members = [v > threshold, (v >= 0) & (v <= threshold), (v < 0) & (v >= -threshold), v < -threshold]
    entries = []
    for (_, _, label, colour), chosen, key in zip(_classes(threshold), members, (9, 6, 6, 9)):
        drawing.dots(axes, xy[chosen], s=size[chosen], color=colour, edgecolors=palette.INK, linewidths=widest / 50)
        entries.append((drawing.key(colour, key), label))
    if found.local:
        chosen = found.local.p < setting.significance
        rings = (size[chosen] ** 0.5 + widest / 4) ** 2
        drawing.dots(axes, xy[chosen], s=rings, facecolors="none", edgecolors=palette.INK, linewidths=1.2)
        entries.append((drawing.key("none", 10, 1.2), _significant(setting.significance)))
    drawing.legend(axes, entries)


def _contours(case: Any, threshold: float, unit: str, figure: Any) -> None:
    axes = drawing.map_axes(figure, case.result.area, unit)
    drawing.contour_bands(axes, case.result.bands, contour_breaks(threshold), palette.RED_BLUE, tr("Cluster index v"))
    drawing.dots(axes, case.sample.xy, s=drawing.dot_area(len(case.sample.xy)) / 4, color=palette.INK)


def _flows(case: Any, unit: str, figure: Any) -> None:
    result, xy = case.result.sadie, case.sample.xy
    axes = drawing.map_axes(figure, case.result.area, unit)
    drawing.arrows(axes, xy[result.flows.donor], xy[result.flows.receiver])
    sides = ((tr("donor"), palette.RED), (tr("receiver"), palette.BLUE), (tr("at the mean"), palette.GREY))
    for (label, colour), chosen in zip(sides, (result.flow_dist > 0, result.flow_dist < 0, result.flow_dist == 0)):
        if chosen.any():
            drawing.dots(axes, xy[chosen], s=drawing.dot_area(len(xy)), color=colour, label=label)
    drawing.legend(axes)


def _edf(edf: Any, unit: str, figure: Any) -> None:
    sides = ((edf.donors, palette.RED, tr("Donors")), (edf.receivers, palette.BLUE, tr("Receivers")))
    for axes, (curve, colour, title) in zip(drawing.panels(figure, 2), sides):
        drawing.edf(axes, curve, colour, drawing.axis_label("Y", unit))
        axes.set_title(title)
