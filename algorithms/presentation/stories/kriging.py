"""Kriging."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...translation import tr
from .. import drawing, palette
from ..story import Chart, Setting, Story
from ..wording import number, sentences
from . import variogram


def tell(cases: Sequence[Any], written: Mapping[str, Any], setting: Setting, fitting: variogram.Fitting) -> Story:
    """``written`` are the predictions in the raster, by group, which may be on another grid than the figures."""
    first = cases[0].result
    methods = sentences(
        variogram.fitting_methods(first.variogram, fitting),
        tr(
            "The study area was mapped by ordinary point kriging with the model over all directions, from all units in "
            "a small survey and from a moving neighbourhood in a large one (see “neighbours” in the summary)."
        ),
    )
    story = Story(methods, ["isaaks1989", "li1994"])
    for case in cases:
        result, check, size = case.result, case.result.validation, drawing.map_size(case.result.area)
        skill = tr(
            "Predicting each of the {n} units from the others explains {share:.0f}% of the variance, with a typical "
            "error of {rmse}; {covered:.0f}% of the units lie within 1.96 standard errors of their prediction.",
            n=result.n,
            share=100 * max(0, check.r_squared),
            rmse=number(check.rmse),
            covered=100 * check.coverage,
        )
        prediction = written.get(case.group, result.prediction)
        extremes = {"low": number(np.nanmin(prediction)), "high": number(np.nanmax(prediction))}
        overall = variogram.describe(result.variogram.curves[0], setting.unit, fitting)
        story.findings.append(
            (case.group, sentences(tr("The map predicts values from {low} to {high}.", **extremes), overall, skill))
        )
        maps = (
            (
                "prediction",
                tr("The kriged map, with the sample units as dots."),
                result.prediction,
                tr("Prediction"),
                palette.AMOUNT,
            ),
            (
                "standard-error",
                tr("The standard error of the prediction."),
                result.std_error,
                tr("Standard error"),
                palette.UNCERTAINTY,
            ),
        )
        story.charts += [
            Chart(key, case.group, caption, partial(_map, case, values, label, ramp, setting.unit), size)
            for key, caption, values, label, ramp in maps
        ]
        caption = tr(
            "Cross-validation: each unit predicted from the others, and the errors in units of their standard error."
        )
        story.charts += [
            Chart("cross-validation", case.group, caption, partial(_validation, check), (6.5, 3.0)),
            variogram.overall_chart(case.group, result.variogram, setting.unit, fitting.name),
        ]
    return story


def _map(case: Any, values: np.ndarray, label: str, ramp: str, unit: str, figure: Any) -> None:
    grid, area = case.result.grid, case.result.area
    axes = drawing.map_axes(figure, area, unit)
    extent = (grid.west, grid.west + grid.columns * grid.cell_size, grid.north - grid.rows * grid.cell_size, grid.north)
    drawing.colour_bar(axes, drawing.image(axes, values, extent, area, ramp), label)
    if case.result.n <= drawing.MANY:
        size = drawing.dot_area(case.result.n) / 3
        drawing.dots(axes, case.sample.xy, s=size, color="white", edgecolors=palette.INK, linewidths=0.3)


def _validation(check: Any, figure: Any) -> None:
    scatter, errors = drawing.panels(figure, 2)
    ends = [check.observed.min(), check.observed.max()]
    scatter.plot(ends, ends, color=palette.GREY, linestyle="--")
    drawing.dots(scatter, np.column_stack([check.observed, check.predicted]), color=palette.series(0))
    scatter.set(xlabel=tr("Observed"), ylabel=tr("Predicted"))
    errors.hist(check.residual / check.std_error, 25, color=palette.PALE)
    errors.set(xlabel=tr("Error / standard error"), ylabel=tr("Number of units"))
