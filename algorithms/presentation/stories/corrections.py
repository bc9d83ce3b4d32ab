"""The comparison of edge corrections."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ....core.points import Correction
from ...translation import tr, words
from .. import drawing, palette
from ..story import Chart, Setting, Story
from ..wording import listing, number, percent, sentences


def tell(cases: Sequence[Any], setting: Setting, name: Callable[[Any], str]) -> Story:
    methods = tr(
        "Following Ge, Liu and Li (2022), Ripley's (1977) K was estimated with each edge correction on the same "
        "{simulations} completely random patterns in the study area. Width is that of the {level} pointwise envelope "
        "of L, and bias is the L of the mean K, less r. A correction counts as unbiased if its mean bias is within a "
        "tenth of its mean width, or within Monte Carlo error; the unbiased one with the narrowest envelope is "
        "recommended, and of those within 2% of it, the first in the list of options.",
        simulations=cases[0].result.simulations,
        level=percent(setting.significance),
    )
    story = Story(methods, ["ripley1977", "ge2022"])
    for case in cases:
        result = case.result
        story.findings.append((case.group, _finding(result, setting.unit, name)))
        quantities = [
            (
                "width",
                tr("Envelope width"),
                tr("Width of the envelope of L under each correction: the narrower, the more power."),
            ),
            ("bias", tr("Bias of L"), tr("Bias of L in random patterns under each correction: it should stay at 0.")),
            ("l", "L(r) − r", tr("The observed L(r) − r under each correction.")),
        ]
        for key, label, caption in quantities[: 2 if any(each.code == "no_data" for each in result.notices) else 3]:
            story.charts.append(
                Chart(key, case.group, caption, partial(_curves, result, key, label, setting.unit, name))
            )
    return story


def _finding(result: Any, unit: str, name: Callable[[Any], str]) -> str:
    best = next((curve for curve in result.curves if curve.correction is result.recommended), None)
    advice = tr("No correction can be recommended at all these distances.")
    if best:
        advice = tr(
            "Recommended for {n} points in this study area: “{name}”. Its bias is negligible ({bias} {unit} on "
            "average), and no unbiased correction has a clearly narrower envelope ({width} {unit}).",
            n=result.n,
            name=name(best.correction),
            bias=number(best.mean_bias, 2),
            width=number(best.mean_width),
            unit=unit,
        )
    biased = listing(name(curve.correction) for curve in result.curves if not curve.unbiased)
    avoid = tr("Biased here, and best avoided: {names}.", names=biased) if biased else ""
    return sentences(advice, avoid, *map(words, result.left_out.values()))


def _curves(result: Any, key: str, label: str, unit: str, name: Callable[[Any], str], figure: Any) -> None:
    axes = figure.add_subplot()
    axes.axhline(0, color=palette.GREY, linewidth=0.5)
    for curve in result.curves:
        values = getattr(curve, key) - (result.r if key == "l" else 0)
        look = drawing.series_look(list(Correction).index(curve.correction))
        axes.plot(result.r, values, label=name(curve.correction), **look)
    axes.set(xlabel=drawing.axis_label("r", unit), ylabel=drawing.axis_label(label, unit))
    drawing.legend(axes)
