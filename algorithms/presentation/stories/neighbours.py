"""The neighbour distance model."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import listing, number, sentences, verdict

_PANELS = 4


def centres_style(cases: Sequence[Any], unit: str) -> Any:
    nearest = np.concatenate([case.result.distances[:, 0] for case in cases])
    size = float(np.clip(60 / max(len(case.result.centres) for case in cases) ** 0.5, 0.8, 3))
    return styles.graded("d1", nearest, lambda colour, _: styles.marker(colour, size), unit)


def missing_alpha(fit: Any) -> str | None:
    if fit.model is None:
        return tr("Every distance is 0, so no model can be fitted.")
    return tr("No α: the distances vary no more than random ones.") if fit.alpha is None else None


def tell(cases: Sequence[Any], setting: Setting, estimator: Callable[[Any], str]) -> Story:
    first = cases[0].result
    methods = sentences(
        tr("Distances from individuals to their neighbours were fitted by the model of Gao (2013).")
        if first.from_individuals
        else tr("Distances from sampling locations to individuals were fitted by the model of Eberhardt (1967)."),
        tr(
            "The parameters were estimated for each order (Gao 2016; estimator: {estimator}), and where no α exists "
            "the random model of Thompson (1956) is given. Fit is the Kolmogorov–Smirnov distance, without a p-value, "
            "since the parameters are fitted and the distances are not independent. The verdict compares "
            "mean(s²)/mean(s)² of the distances s with {simulations} random patterns in the same study area, two-sided "
            "at α = {alpha:g}, for each order on its own.",
            estimator=estimator(first.orders[0].estimator),
            simulations=setting.simulations,
            alpha=setting.significance,
        ),
    )
    story = Story(methods, ["gao2013", "gao2016", "eberhardt1967", "thompson1956"])
    for case in cases:
        result = case.result
        story.findings.append((case.group, _finding(result, setting.unit)))
        if any(fit.alpha for fit in result.orders):
            caption = tr(
                "α against the order of the neighbour: the smaller α, the stronger the aggregation at that scale."
            )
            story.charts.append(Chart("alpha", case.group, caption, partial(_alpha, result), (6.5, 2.8)))
        fits = [fit for fit in result.orders if fit.curves]
        if fits:
            shown = [fits[i] for i in np.unique(np.linspace(0, len(fits) - 1, _PANELS).round().astype(int))]
            caption = tr("Observed and fitted distances: densities on the left, distribution functions on the right.")
            draw = partial(_fits, shown, setting.unit)
            story.charts.append(Chart("distances", case.group, caption, draw, (6.5, 0.6 + 1.7 * len(shown))))
    return story


def _finding(result: Any, unit: str) -> str:
    parts = []
    for pattern in dict.fromkeys(fit.pattern for fit in result.orders if fit.pattern):
        orders = listing(str(fit.nn_order) for fit in result.orders if fit.pattern == pattern)
        parts.append(
            tr("The pattern cannot be told from random at order {orders}.", orders=orders)
            if pattern == "random"
            else tr("The pattern is {pattern} at order {orders}.", pattern=verdict(pattern), orders=orders)
        )
    fitted = [fit for fit in result.orders if fit.alpha is not None]
    if fitted:
        values = listing(
            tr("{value} (order {order})", value=number(f.alpha), order=f.nn_order)
            for f in fitted[:: max(1, len(fitted) - 1)]
        )
        parts.append(tr("α is {values}; the smaller it is, the stronger the aggregation.", values=values))
    else:
        parts.append(tr("There is no α at any order: the distances vary no more than random ones."))
    parts.append(
        tr(
            "Centres used: {n}, all at least {buffer} {unit} from the boundary.",
            n=len(result.centres),
            buffer=number(result.buffer),
            unit=unit,
        )
    )
    return sentences(*parts)


def _alpha(result: Any, figure: Any) -> None:
    axes = figure.add_subplot()
    order = np.array([fit.nn_order for fit in result.orders])
    alpha = np.array([fit.alpha for fit in result.orders], dtype=float)
    axes.plot(order, alpha, color=palette.INK, marker="o", mfc="white", label="α")
    drawing.mark_verdicts(axes, order, alpha, [fit.pattern for fit in result.orders], size=30)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(
        xlabel=tr("Order of the neighbour"), ylabel="α", xlim=(0.5, order[-1] + 0.5), ylim=(0, 1.1 * np.nanmax(alpha))
    )
    drawing.legend(axes)


def _fits(fits: Sequence[Any], unit: str, figure: Any) -> None:
    plots = drawing.panels(figure, 2 * len(fits))
    for fit, density, cumulative in zip(fits, plots[::2], plots[1::2]):
        curves = fit.curves
        density.stairs(curves.histogram, curves.bin_edges, fill=True, color=palette.PALE)
        cumulative.plot(curves.s, curves.observed_cdf, color=palette.INK, label=tr("observed"))
        for axes, fitted, random in (
            (density, curves.fitted_pdf, curves.random_pdf),
            (cumulative, curves.fitted_cdf, curves.random_cdf),
        ):
            axes.plot(curves.s, fitted, color=palette.series(1), label=tr("fitted model"))
            axes.plot(curves.s, random, color=palette.series(0), linestyle="--", label=tr("random model"))
        density.set(title=tr("Order {order}", order=fit.nn_order), ylabel=tr("Density"))
        cumulative.set(title=f"KS = {number(fit.ks)}", ylabel=tr("Share within"))
    for axes in plots[-2:]:
        axes.set_xlabel(drawing.axis_label(tr("Distance"), unit))
    drawing.legend(plots[1], beside=False)
