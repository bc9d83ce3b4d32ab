"""Ripley's K, of one type or between two."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ....core.messages import Message
from ...io.survey import Sample
from ...translation import tr, words
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import listing, number, percent, sentences, verdict, within


@dataclass(frozen=True)
class Curve:
    """One group's K, or one pair of types' (named in ``keys``); without a ``result``, the ``problem``."""

    sample: Sample
    result: Any
    centres: Any
    keys: dict[str, str] = field(default_factory=dict)
    problem: Message | None = None

    @property
    def group(self) -> str:
        return self.sample.group

    @property
    def pair(self) -> str:
        return " → ".join(self.keys.values())

    @property
    def label(self) -> str:
        return within(self.group, self.pair)


def local_style(curves: Sequence[Curve], unit: str) -> Any:
    values = np.concatenate([curve.result.local_l for curve in curves])
    size = float(np.clip(60 / max(curve.result.n for curve in curves) ** 0.5, 0.8, 3))
    renderer = styles.graded("local_l", values, lambda colour, _: styles.marker(colour, size), unit)
    if any(np.isnan(curve.result.local_l[curve.centres]).any() for curve in curves):
        renderer = styles.with_rule(
            renderer, '"local_l" IS NULL', tr("No value"), styles.marker(palette.PALER, size / 2)
        )
    pairs = {curve.pair: " AND ".join(map(styles.equals, *zip(*curve.keys.items()))) for curve in curves if curve.keys}
    return styles.by_condition(renderer, list(pairs.items())) if len(pairs) > 1 else renderer


def tell(curves: Sequence[Curve], setting: Setting, correction: str, null_model: str, weight: str) -> Story:
    found = [curve for curve in curves if curve.result is not None]
    story = Story(
        _methods(found[0], setting, correction, null_model, weight), ["ripley1977", "ge2022", "myllymaki2017"]
    )
    if found[0].result.bandwidth and found[0].result.simulations:
        story.cites = [*story.cites, "besag1989"]
    if 1 < len(found) <= len(palette.SERIES):
        caption = tr("L(r) − r of all the analyses, on their common set of distances.")
        story.charts.append(Chart("comparison", "", caption, partial(_together, found, setting.unit)))
    for curve in curves:
        if curve.problem:
            story.findings.append((curve.label, tr("Not analysed. {reason}", reason=words(curve.problem))))
            continue
        story.findings.append((curve.label, _finding(curve, setting.unit)))
        l_caption = tr(
            "L(r) − r. Above the global envelope, points have more neighbours within r than the null model gives; "
            "below it, fewer. The pointwise envelope is narrower, and a random pattern often leaves it somewhere."
        )
        g_caption = tr(
            "The pair correlation function g(r): the density of neighbours at the distance r, over the mean density."
        )
        story.charts += [
            Chart("l-function", curve.label, l_caption, partial(_l_function, curve.result, setting), (6.5, 3.3)),
            Chart("pair-correlation", curve.label, g_caption, partial(_g_function, curve.result, setting), (6.5, 2.8)),
        ]
        if not curve.keys and curve.result.r_peak is not None:
            caption = tr(
                "Each point's own L at the peak scale, r = {r} {unit}.",
                r=number(curve.result.r_peak),
                unit=setting.unit,
            )
            draw = partial(_local_map, curve, setting.unit)
            story.charts.append(Chart("local-l", curve.label, caption, draw, drawing.map_size(curve.sample.area)))
    return story


def _finding(curve: Curve, unit: str) -> str:
    result = curve.result
    facts = {"n": result.n, "p": number(result.p_global)}
    shuffled = result.null_model.value == "shuffled_weights"
    overall = {
        None: tr("No test was made for these {n} points.", **facts),
        "aggregated": tr("Large weights are aggregated among the {n} points (global test, p = {p}).", **facts)
        if shuffled
        else tr("The {n} points are aggregated (global test, p = {p}).", **facts),
        "regular": tr("Large weights are regular among the {n} points (global test, p = {p}).", **facts)
        if shuffled
        else tr("The {n} points are regular (global test, p = {p}).", **facts),
        "random": tr("The {n} points cannot be told from the random null model (global test, p = {p}).", **facts),
        "associated": tr("The two types are associated (global test, p = {p}).", **facts),
        "dissociated": tr("The two types are dissociated (global test, p = {p}).", **facts),
        "independent": tr(
            "The two types cannot be told from independent under the null model (global test, p = {p}).", **facts
        ),
    }[result.pattern]
    ranges = []
    for pattern in dict.fromkeys(each.pattern for each in result.ranges):
        own = [each for each in result.ranges if each.pattern == pattern]
        spans = listing(number(e.r_from) if e.r_from == e.r_to else styles.span(e.r_from, e.r_to) for e in own)
        ranges.append(
            tr("The pattern is {pattern} at r = {spans} {unit}.", pattern=verdict(pattern), spans=spans, unit=unit)
        )
    peak = tr("It departs most from expectation at r = {r} {unit}.", r=number(result.r_peak), unit=unit)
    tried = tr(
        "Distances from {first} to {last} {unit} were examined; the closest points are {closest} {unit} apart.",
        first=number(result.r[0]),
        last=number(result.r[-1]),
        closest=number(result.min_dist),
        unit=unit,
    )
    return sentences(
        overall, *ranges, peak if result.r_peak is not None and (ranges or not result.pattern) else "", tried
    )


def _methods(curve: Curve, setting: Setting, correction: str, null_model: str, weight: str) -> str:
    result = curve.result
    return sentences(
        tr(
            "The bivariate form of Ripley's (1977) K was estimated with the divisor n₁n₂, with circles centred on the "
            "first type."
        )
        if curve.keys
        else tr("Ripley's (1977) K was estimated with the divisor n(n − 1)."),
        tr(
            "It was taken at {count} distances, with the edge correction “{correction}” (Ge, Liu and Li 2022), and is "
            "shown as L = √(K/π).",
            count=len(result.r),
            correction=correction,
        ),
        tr("Pairs were weighted by the product of their values of “{field}”.", field=weight) if weight else "",
        tr(
            "It was compared with {simulations} simulations of the null model “{model}”. The verdict is by the global "
            "extreme rank length envelope (Myllymäki et al. 2017) at α = {alpha:g}.",
            simulations=result.simulations,
            model=null_model,
            alpha=setting.significance,
        )
        if result.simulations
        else "",
        tr(
            "The intensity was estimated with an Epanechnikov kernel of radius {radius} {unit}.",
            radius=number(result.bandwidth),
            unit=setting.unit,
        )
        if result.bandwidth
        else "",
        _second_test(result) if result.simulations else "",
    )


def _second_test(result: Any) -> str:
    if result.bandwidth:
        return tr(
            "A departure counted only if a second test, which displaces each point by that kernel (Besag and Clifford "
            "1989), confirmed it."
        )
    if result.null_model.value == "toroidal_shift" and result.correction.value != "toroidal":
        return tr("A departure counted only if the same test with the toroidal correction confirmed it.")
    return ""


def _l_function(result: Any, setting: Setting, figure: Any) -> None:
    axes, r, level = figure.add_subplot(), result.r, percent(setting.significance)
    if result.simulations:
        drawing.envelope(
            axes, r, result.l_glo - r, result.l_ghi - r, tr("{level} global envelope", level=level), palette.PALER
        )
        drawing.envelope(axes, r, result.l_lo - r, result.l_hi - r, tr("{level} pointwise envelope", level=level))
        axes.plot(r, result.l_mean - r, color=palette.GREY, linestyle="--", label=tr("mean of simulations"))
    axes.axhline(0, color=palette.GREY, linewidth=0.5)
    axes.plot(r, result.l_minus_r, color=palette.INK, marker="." if len(r) < 10 else "", label=tr("observed"))
    drawing.mark_verdicts(axes, r, result.l_minus_r, result.pattern_by_r)
    if result.min_dist <= r[-1]:
        axes.axvline(result.min_dist, color=palette.GREY, linestyle=":", label=tr("smallest distance"))
    axes.set(
        xlabel=drawing.axis_label("r", setting.unit),
        ylabel=drawing.axis_label("L(r) − r", setting.unit),
        xlim=(0, None),
    )
    drawing.legend(axes)


def _g_function(result: Any, setting: Setting, figure: Any) -> None:
    axes, r = figure.add_subplot(), result.r
    if result.simulations:
        label = tr("{level} pointwise envelope", level=percent(setting.significance))
        drawing.envelope(axes, r, result.pcf_lo, result.pcf_hi, label)
        axes.plot(r, result.pcf_mean, color=palette.GREY, linestyle="--", label=tr("mean of simulations"))
    axes.axhline(1, color=palette.GREY, linewidth=0.5)
    axes.plot(r, result.pcf, color=palette.INK, marker="." if len(r) < 10 else "", label=tr("observed"))
    axes.set(xlabel=drawing.axis_label("r", setting.unit), ylabel="g(r)", xlim=(0, None))
    drawing.legend(axes)


def _together(curves: Sequence[Curve], unit: str, figure: Any) -> None:
    axes = figure.add_subplot()
    axes.axhline(0, color=palette.GREY, linewidth=0.5)
    lines = [axes.plot(c.result.r, c.result.l_minus_r, **drawing.series_look(i))[0] for i, c in enumerate(curves)]
    axes.set(xlabel=drawing.axis_label("r", unit), ylabel=drawing.axis_label("L(r) − r", unit))
    drawing.legend(axes, [(line, curve.label) for line, curve in zip(lines, curves)])


def _local_map(curve: Curve, unit: str, figure: Any) -> None:
    values = curve.result.local_l[curve.centres]
    drawing.value_map(figure, curve.sample.area, curve.sample.xy[curve.centres], values, unit, tr("Local L"))
