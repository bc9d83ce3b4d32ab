"""The classical indices of dispersion."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...translation import tr, words
from .. import drawing, palette
from ..story import Chart, Setting, Story
from ..wording import number, percent, sentences

_BARS = 40


def _name(distribution: Any) -> str:
    names = {"poisson": tr("Poisson"), "negative_binomial": tr("negative binomial"), "neyman_a": tr("Neyman type A")}
    return names[distribution.value]


def tell(cases: Sequence[Any], lines: Any, setting: Setting) -> Story:
    methods = tr(
        "The variance/mean ratio was tested against the Poisson distribution by χ² with n − 1 degrees of freedom "
        "(exactly, for very sparse counts), two-sided at α = {alpha:g}. The indices follow Morisita (1959) and Lloyd "
        "(1967). Distributions were fitted by maximum likelihood and tested by χ² on classes pooled to an expectation "
        "of 5. Taylor's (1961) and Iwao's (1968) regressions, where given, are by least squares across the groups. All "
        "these measures ignore where the units lie, and depend on their size.",
        alpha=setting.significance,
    )
    story = Story(methods, ["morisita1959", "lloyd1967", "taylor1961", "iwao1968"])
    for case in cases:
        story.findings.append((case.group, _finding(case.result, setting.significance)))
        if case.result.fits:
            caption = tr("How many units hold each count, and the fitted distributions.")
            story.charts.append(
                Chart("frequencies", case.group, caption, partial(_frequencies, case.result), (6.5, 3.0))
            )
    across = [
        tr("Taylor's power law has the slope b = {slope} ({low} to {high}).", **_slope(lines.taylor))
        if lines.taylor
        else "",
        tr("Iwao's regression has the slope β = {slope} ({low} to {high}).", **_slope(lines.iwao))
        if lines.iwao
        else "",
    ]
    if any(across):
        across.append(tr("A slope above 1 means that aggregation grows with density."))
        caption = tr(
            "Regressions across the groups, with their {level} confidence bands. The dashed lines are those of Poisson "
            "counts.",
            level=percent(setting.significance),
        )
        story.charts.insert(0, Chart("regressions", "", caption, partial(_regressions, lines), (6.5, 3.0)))
    across += [words(each) for each in lines.notices if each.code == "too_few_groups" and cases[0].group]
    location = tr("These measures ignore location: to learn whether high counts lie together, use SADIE.")
    story.findings.append(("", sentences(location, *across)))
    return story


def _slope(line: Any) -> dict[str, str]:
    return {"slope": number(line.slope), "low": number(line.slope_lo), "high": number(line.slope_hi)}


def _finding(result: Any, alpha: float) -> str:
    facts = {"n": result.n, "vmr": number(result.vmr), "p": number(result.vmr_p)}
    if result.pattern is None:
        return tr(
            "The {n} values have the mean {mean} and variance/mean = {vmr}. They are not whole counts, so there is no "
            "test.",
            mean=number(result.mean),
            **facts,
        )
    verdict = {
        "aggregated": tr(
            "The {n} counts are aggregated: they vary more than Poisson counts (variance/mean = {vmr}, p = {p}).",
            **facts,
        ),
        "regular": tr(
            "The {n} counts are regular: they vary less than Poisson counts (variance/mean = {vmr}, p = {p}).", **facts
        ),
        "random": tr(
            "The {n} counts cannot be told from random, Poisson counts (variance/mean = {vmr}, p = {p}).", **facts
        ),
    }[result.pattern]
    best = next((fit for fit in result.fits if fit.distribution is result.best), None)
    if best is None:
        return verdict
    poor = (
        tr("Even that one does not fit (p = {p}).", p=number(best.p)) if best.p is not None and best.p < alpha else ""
    )
    return sentences(
        verdict, tr("The best of the fitted distributions is the {name}.", name=_name(best.distribution)), poor
    )


def _frequencies(result: Any, figure: Any) -> None:
    axes = figure.add_subplot()
    width = -(-len(result.frequencies) // _BARS)
    starts = np.arange(0, len(result.frequencies), width)
    middles = starts + (width - 1) / 2
    axes.bar(
        middles, np.add.reduceat(result.frequencies, starts), 0.9 * width, color=palette.PALE, label=tr("observed")
    )
    for index, (fit, shape) in enumerate(zip(result.fits, "os^")):
        expected = np.add.reduceat(fit.expected, starts)
        axes.plot(middles, expected, marker=shape, ms=3, color=palette.series(index), label=_name(fit.distribution))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel=tr("Count"), ylabel=tr("Number of units"))
    drawing.legend(axes)


def _regressions(lines: Any, figure: Any) -> None:
    both = [
        (lines.taylor, tr("Taylor's power law"), tr("log₁₀ mean"), tr("log₁₀ variance")),
        (lines.iwao, tr("Iwao's regression"), tr("Mean"), tr("Mean crowding")),
    ]
    shown = [each for each in both if each[0]]
    for axes, (line, title, x_label, y_label) in zip(drawing.panels(figure, len(shown)), shown):
        drawing.envelope(axes, line.band_x, line.band_lo, line.band_hi, "", palette.PALER)
        axes.plot(line.band_x, line.band_y, color=palette.series(0))
        axes.plot(line.band_x, line.band_x, color=palette.GREY, linestyle="--")
        axes.scatter(line.x, line.y, s=16, color=palette.INK, zorder=3)
        axes.set(title=title, xlabel=x_label, ylabel=y_label)
