"""The variogram and the dispersal index."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from ....core.contours import Band, grid_bands
from ....core.studyarea import StudyArea
from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import direction_name, listing, number, sentences

_LABELLED_CLASSES = 22


class Maps:
    """The groups' variogram maps, on one scale of colours."""

    def __init__(self, surfaces: Mapping[str, Any]) -> None:
        self.surfaces = surfaces

    @cached_property
    def breaks(self) -> list[float]:
        gamma = np.concatenate([each.gamma[each.pairs > 0] for each in self.surfaces.values()] + [np.zeros(1)])
        # The outermost cells have few pairs, and their wild values must not take up the scale.
        breaks = styles.even_breaks(np.quantile(gamma, [0.02, 0.95]), 8)
        return list(map(float, breaks[1:-1] if len(breaks) > 3 else breaks))

    @property
    def colours(self) -> list[str]:
        return palette.sequential(len(self.breaks) + 1)

    def bands(self, group: str, area: StudyArea | None = None) -> tuple[Band, ...]:
        """Centred on ``area``, or on the lag vector 0."""
        x, y = area.geometry.centroid.coords[0] if area else (0, 0)
        surface = self.surfaces[group]
        return grid_bands(surface.dx + x, surface.dy + y, surface.gamma, self.breaks)

    def style(self) -> Any:
        return styles.bands("gamma_min", "gamma_max", self.breaks, self.colours, "γ")


@dataclass(frozen=True)
class Fitting:
    """The user's settings: the ``fit``'s label, the ``model`` and any fixed ``nugget``. ``name`` labels a model."""

    fit: str
    model: str
    nugget: float | None
    name: Callable[[Any], str]


def fitting_methods(result: Any, fitting: Fitting) -> str:
    return sentences(
        tr(
            "Empirical variograms were computed over all directions and within {tolerance:g}° of each azimuth. "
            "Spherical, exponential, Gaussian, linear and pure nugget models, with the practical range, were fitted to "
            "the classes with enough pairs ({fit}) and compared by leave-one-out ordinary kriging (Isaaks and "
            "Srivastava 1989).",
            tolerance=result.angle_tolerance,
            fit=fitting.fit,
        ),
        tr(
            "The automatic choice is the pure nugget unless Moran's I of the first fitted class is significantly "
            "positive (α = {alpha:g}; {simulations} permutations, or the normal test if there are none).",
            alpha=result.significance,
            simulations=result.simulations,
        )
        if fitting.model == "automatic"
        else tr("The model was set beforehand to “{model}”.", model=fitting.name(fitting.model)),
        "" if fitting.nugget is None else tr("The nugget was fixed at {nugget:g}.", nugget=fitting.nugget),
    )


def tell(cases: Sequence[Any], maps: Maps, setting: Setting, fitting: Fitting) -> Story:
    name = fitting.name
    dispersal = tr(
        "The dispersal index of Li and Zhou (1994) is Iz = J²/(1 + J²), with J = V·L/(m²·a). The paper is "
        "inconsistent: this form gives its stated expectation under randomness, whereas the expression it prints, "
        "V²L²/(a²m² + V²L²), is reported as iz_printed. Iz has no test of significance."
    )
    story = Story(sentences(fitting_methods(cases[0].result, fitting), dispersal), ["li1994", "isaaks1989"])
    for case in cases:
        result = case.result
        story.findings.append(
            (
                case.group,
                sentences(describe(result.curves[0], setting.unit, fitting), *_directions(result, setting.unit)),
            )
        )
        story.charts.append(overall_chart(case.group, result, setting.unit, name))
        if shown := [curve for curve in result.curves[1:] if curve.pairs.any()]:
            caption = tr("Variograms by direction, in degrees clockwise from north; symbols as in the figure before.")
            size = (6.5, 0.6 + 2.1 * -(-len(shown) // 2))
            story.charts.append(
                Chart("directions", case.group, caption, partial(_curves, shown, setting.unit, name), size)
            )
        if case.group in maps.surfaces and min(maps.surfaces[case.group].gamma.shape) > 1:
            caption = tr(
                "Contours of γ over the lag vector. Circles mean the same range in all directions; ellipses are long "
                "in the direction in which values stay alike."
            )
            story.charts.append(
                Chart("variogram-map", case.group, caption, partial(_map, maps, case.group, setting.unit), (6.5, 4.4))
            )
    return story


def overall_chart(group: str, result: Any, unit: str, name: Callable[[Any], str]) -> Chart:
    caption = tr(
        "The variogram over all directions, in classes {lag} {unit} wide, with the number of pairs and the model. Open "
        "circles have fewer than {least} pairs, and were not fitted.",
        lag=number(result.lag),
        unit=unit,
        least=result.min_pairs,
    )
    return Chart("variogram", group, caption, partial(_curves, result.curves[:1], unit, name), (6.5, 3.3))


def describe(curve: Any, unit: str, fitting: Fitting) -> str:
    """The model over all directions, in words."""
    if curve.model is None:
        return tr("There are too few pairs of units to fit a model.")
    if fitting.model in ("linear", "nugget"):
        return tr(
            "The model that you set ({model}) has no range, whatever the data show (test of structure, p = {p}).",
            model=fitting.name(fitting.model),
            p=number(curve.p_struct),
        )
    if curve.model.is_flat:
        return tr(
            "The model has no spatial structure at this spacing: it is a pure nugget (test of structure, p = {p}).",
            p=number(curve.p_struct),
        )
    if curve.range is None:
        return tr(
            "Differences keep growing with distance, without a sill (linear model): the range is beyond the survey, or "
            "there is a trend."
        )
    return sentences(
        tr(
            "Values are alike up to a range of about {range} {unit} (model: {model}). Spatial structure accounts for "
            "{share:.0f}% of the variation, and the nugget for the rest.",
            range=number(curve.range),
            unit=unit,
            model=fitting.name(curve.model.kind),
            share=100 * (1 - curve.nug_share),
        ),
        "" if curve.range_reached else tr("The data do not reach this range, so it is extrapolated."),
    )


def _directions(result: Any, unit: str) -> list[str]:
    parts = []
    if result.aniso is not None:
        facts = {"direction": result.aniso_dir, "ratio": number(result.aniso, 2)}
        parts.append(
            tr("The fitted range is longest towards {direction:g}°, where it is {ratio} times the shortest.", **facts)
        )
        if any(each.code == "anisotropy_uncertain" for each in result.notices):
            parts.append(tr("That rests on an extrapolated range, and may mislead."))
        parts.append(_most_alike(result, unit))
    values = [
        tr(
            "{value} against {random} ({direction})",
            value=number(c.iz),
            random=number(c.iz_random),
            direction=direction_name(c.direction),
        )
        for c in result.curves
        if c.iz is not None
    ]
    if values:
        parts.append(
            tr(
                "The dispersal index Iz, which aggregation raises above its value under randomness, is {values}.",
                values=listing(values),
            )
        )
    return parts


def _most_alike(result: Any, unit: str) -> str:
    """Where the directions have different sills, the longest range need not be where values stay most alike."""
    overall, *directions = result.curves
    rising = [each for each in directions if each.model is not None and not each.model.is_flat]
    distance = min(overall.range or np.inf, *(each.distance[each.used].max() for each in rising)) / 2
    lowest = min(rising, key=lambda each: float(each.model(distance)))
    if lowest.direction == result.aniso_dir:
        return ""
    return tr(
        "Units {distance} {unit} apart are most alike in another direction, {direction:g}°: see the variogram map.",
        distance=number(distance),
        unit=unit,
        direction=lowest.direction,
    )


def _curves(curves: Sequence[Any], unit: str, name: Callable[[Any], str], figure: Any) -> None:
    plots = drawing.panels(figure, len(curves), sharey=True)
    for axes, curve in zip(plots, curves):
        has, places = curve.pairs > 0, np.column_stack([curve.distance, curve.gamma])
        for chosen, colour in ((curve.used, palette.INK), (has & ~curve.used, "white")):
            drawing.dots(axes, places[chosen], s=18, color=colour, edgecolors=palette.INK, linewidths=0.6)
        every = 1 + has.sum() * min(2, len(curves)) // (_LABELLED_CLASSES + 1)
        for place, pairs in zip(places[has][::every], curve.pairs[has][::every]):
            axes.annotate(
                str(pairs), place, (0, 5), textcoords="offset points", ha="center", fontsize=6, color=palette.GREY
            )
        title = direction_name(curve.direction)
        if curve.model is not None:
            h = np.linspace(0, curve.upper[has][-1], 200)
            axes.plot(h, curve.model(h), color=palette.series(1))
            title = listing([title, name(curve.model.kind)])
        axes.set(title=title, xlabel=drawing.axis_label(tr("Distance"), unit), ylabel="γ", xlim=(0, None))
    plots[0].set_ylim(0, 1.08 * plots[0].get_ylim()[1])


def _map(maps: Maps, group: str, unit: str, figure: Any) -> None:
    surface = maps.surfaces[group]
    axes = drawing.map_axes(
        figure, StudyArea.rectangle(surface.dx[0], surface.dy[0], surface.dx[-1], surface.dy[-1]), unit, False
    )
    drawing.contour_bands(axes, maps.bands(group), maps.breaks, maps.colours, "γ")
    axes.plot(0, 0, "+", color=palette.INK)
    axes.set(
        xlabel=drawing.axis_label(tr("Lag to the east"), unit), ylabel=drawing.axis_label(tr("Lag to the north"), unit)
    )
