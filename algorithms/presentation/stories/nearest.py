"""The classical nearest-neighbour measures."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...translation import tr
from .. import drawing, palette
from ..story import Chart, Setting, Story
from ..wording import number, percent, sentences, verdict


def tell(cases: Sequence[Any], setting: Setting) -> Story:
    methods = tr(
        "The Clark–Evans (1954) ratio and the Hopkins–Skellam (1954) index were tested two-sided at α = {alpha:g} "
        "against {simulations} completely random patterns in the same study area, which allows for its edges. The G, F "
        "and J functions (van Lieshout and Baddeley 1996) have the Kaplan–Meier edge correction, and were tested by "
        "global extreme rank length envelopes (Myllymäki et al. 2017). The verdict is that of Clark–Evans.",
        alpha=setting.significance,
        simulations=setting.simulations,
    )
    story = Story(methods, ["clark1954", "hopkins1954", "lieshout1996", "myllymaki2017"])
    for case in cases:
        result = case.result
        story.findings.append((case.group, _finding(result, setting.unit)))
        caption = tr(
            "G: distances between nearest neighbours. F: distances from empty places to the nearest point. J: their "
            "ratio, as far as it is reliable. Aggregation raises G and lowers F and J; regularity does the opposite."
        )
        story.charts.append(Chart("g-f-j", case.group, caption, partial(_functions, result, setting), (6.5, 4.8)))
        if len(result.simulated_ce):
            caption = tr("The Clark–Evans ratio, and its distribution over random patterns in this study area.")
            draw = partial(
                drawing.null_distribution,
                simulated=result.simulated_ce,
                observed=result.ce,
                label=tr("Clark–Evans ratio"),
            )
            story.charts.append(Chart("clark-evans", case.group, caption, draw, (6.5, 2.6)))
    return story


def _finding(result: Any, unit: str) -> str:
    facts = {"n": result.n, "ce": number(result.ce), "p": number(result.ce_p)}
    overall = {
        None: tr("No test was made for these {n} points.", **facts),
        "aggregated": tr("The {n} points are aggregated (Clark–Evans ratio {ce}, p = {p}).", **facts),
        "regular": tr("The {n} points are regular (Clark–Evans ratio {ce}, p = {p}).", **facts),
        "random": tr("The {n} points cannot be told from random (Clark–Evans ratio {ce}, p = {p}).", **facts),
    }[result.pattern]
    distance = tr(
        "The nearest neighbour is {mean} {unit} away on average; in a random pattern without edges it would be "
        "{expected} {unit}.",
        mean=number(result.mean_dist),
        expected=number(result.expected_dist),
        unit=unit,
    )
    others = tr(
        "The other tests say: Hopkins–Skellam, {hopkins}; G, {g}; F, {f}; J, {j}.",
        hopkins=verdict(result.hopkins_pattern),
        **{name: verdict(getattr(result, name).pattern) for name in "gfj"},
    )
    return sentences(overall, distance, others if result.pattern else "")


def _functions(result: Any, setting: Setting, figure: Any) -> None:
    *plots, spare = drawing.panels(figure, 4)
    level = percent(setting.significance)
    entries: dict[str, Any] = {}
    for axes, name in zip(plots, "gfj"):
        function, shown = getattr(result, name), result.r <= (result.j_reliable if name == "j" else np.inf)
        r, limits = result.r[shown], function.envelopes
        if limits.p_global is not None:
            label = tr("{level} global envelope", level=level)
            drawing.envelope(axes, r, limits.global_lo[shown], limits.global_hi[shown], label, palette.PALER)
            drawing.envelope(axes, r, limits.lo[shown], limits.hi[shown], tr("{level} pointwise envelope", level=level))
        axes.plot(r, function.theory[shown], color=palette.GREY, linestyle="--", label=tr("random, in theory"))
        axes.plot(r, function.observed[shown], color=palette.INK, label=tr("observed"))
        patterns = [{1: "aggregated", -1: "regular"}.get(side) for side in function.aggregation[shown].tolist()]
        drawing.mark_verdicts(axes, r, function.observed[shown], patterns)
        axes.set(xlabel=drawing.axis_label("r", setting.unit), ylabel=f"{name.upper()}(r)")
        entries |= {label: handle for handle, label in zip(*axes.get_legend_handles_labels())}
    spare.axis("off")
    spare.legend(entries.values(), entries.keys(), loc="center")
