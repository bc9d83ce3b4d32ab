"""SADIE association."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from matplotlib.colors import LinearSegmentedColormap

from ....core.contours import Band, scattered_bands
from ....core.progress import Progress
from ....core.sadie.association import Association, AssociationResult
from ....core.studyarea import StudyArea
from ...io.series import Series
from ...translation import tr
from .. import drawing, palette, styles
from ..story import Chart, Setting, Story
from ..wording import NO_VALUE, listing, number, sentences, within

# χ has a standard deviation of about 1 under independence, so one scale serves every pair.
BREAKS = (-2, -1, 0, 1, 2)
_PAIRS_IN_WORDS = 12


@dataclass(frozen=True)
class Comparison(AssociationResult):
    """The result, with what its maps need."""

    series: Series
    area: StudyArea
    bands: dict[tuple[str, str], tuple[Band, ...]]

    @classmethod
    def of(
        cls, result: AssociationResult, series: Series, area: StudyArea | None, contoured: bool, progress: Progress
    ) -> Comparison:
        area, bands = area or StudyArea.around_units(series.xy), {}
        for index, pair in enumerate(result.pairs):
            if contoured and pair.chi is not None:
                step = progress.share(index, len(result.pairs))
                bands[pair.survey_a, pair.survey_b] = scattered_bands(
                    series.xy[pair.units], pair.chi, area, BREAKS, step
                )
        return cls(**vars(result), series=series, area=area, bands=bands)

    def bands_of(self, pair: Association) -> tuple[Band, ...]:
        return self.bands[pair.survey_a, pair.survey_b]


def pair_name(pair: Association) -> str:
    return f"{pair.survey_a} × {pair.survey_b}"


def _classes() -> list[tuple[str, str, str, str]]:
    """Value, label, colour and outline."""
    return [
        ("associated", tr("Significant association"), palette.GREEN, "#ffffff"),
        ("none", tr("Not significant"), "#ffffff", palette.GREY),
        ("dissociated", tr("Significant dissociation"), palette.PURPLE, "#ffffff"),
    ]


def _by_pair(renderer: Any, mapped: Sequence[tuple[Any, Association]]) -> Any:
    conditions = {
        pair_name(pair): f"{styles.equals('survey_a', pair.survey_a)} AND {styles.equals('survey_b', pair.survey_b)}"
        for _, pair in mapped
    }
    return styles.by_condition(renderer, list(conditions.items())) if len(conditions) > 1 else renderer


def units_style(mapped: Sequence[tuple[Any, Association]], polygons: bool) -> Any:
    widest = float(np.clip(70 / max(pair.n for _, pair in mapped) ** 0.5, 2, 8))
    size = f'{0.3 * widest:.3f} + {0.175 * widest:.3f} * min(4, abs("chi"))'
    classes = [
        (value, label, styles.on_unit(styles.marker(colour, 3.6, size, "diamond", edge), polygons))
        for value, label, colour, edge in _classes()
    ]
    if any(pair.classes is None for _, pair in mapped):
        classes.append(
            ("", tr("Not tested"), styles.on_unit(styles.marker(palette.PALE, 3.6, size, "diamond"), polygons))
        )
    return _by_pair(styles.categories("class", classes), mapped)


def contours_style(mapped: Sequence[tuple[Any, Association]]) -> Any:
    return _by_pair(styles.bands("chi_min", "chi_max", BREAKS, palette.PURPLE_GREEN, "χ"), mapped)


def tell(cases: Sequence[Any], setting: Setting, ranks: bool, trend: str, indices: bool) -> Story:
    methods = sentences(
        tr("The cluster indices were given.")
        if indices
        else tr("Each survey's cluster indices came from SADIE (Perry et al. 1999), on the units that a pair shares."),
        tr("Values were replaced by twice their mid-ranks.") if ranks and not indices else "",
        {
            "none": "",
            "linear": tr("A linear trend surface was removed from the indices."),
            "quadratic": tr("A quadratic trend surface was removed from the indices."),
        }[trend],
        tr(
            "Overall association X and local association χ (Perry and Dixon 2002) were tested against {simulations} "
            "permutations, two-sided at α = {alpha:g}, after widening the permutation distribution for spatial "
            "autocorrelation by the effective sample size of Dutilleul (1993). The verdicts use each pair's own p; "
            "p_holm adjusts it for all pairs of a group by Holm's (1979) method.",
            simulations=setting.simulations,
            alpha=setting.significance,
        ),
    )
    story = Story(methods, ["perry1999", "perry2002", "dutilleul1993", "holm1979"])
    for case in cases:
        found = case.result
        story.findings.append((case.group, _finding(found, setting.significance)))
        caption = tr(
            "Overall association X of every pair. * significant; ** still significant after Holm's adjustment; – not "
            "compared."
        )
        side = float(np.clip(1.2 + 0.55 * len(found.surveys), 2.4, 6.5))
        story.charts.append(
            Chart("matrix", case.group, caption, partial(_matrix, found, setting.significance), (6.5, side))
        )
    for case in cases:
        for pair in case.result.pairs:
            if pair.chi is not None:
                caption = tr("Local association χ: green where the two surveys agree, purple where they differ.")
                draw = partial(_map, case.result, pair, setting.unit)
                group = within(case.group, pair_name(pair))
                story.charts.append(Chart("association", group, caption, draw, drawing.map_size(case.result.area)))
    if all(len(case.result.pairs) == 1 for case in cases):
        # For one pair the map tells more than a matrix of one cell.
        story.charts.sort(key=lambda chart: chart.name == "matrix")
    return story


def _finding(found: Comparison, alpha: float) -> str:
    if len(found.pairs) == 1:
        return _one_pair(found.pairs[0])

    def named(pattern: str) -> str:
        chosen = sorted((pair for pair in found.pairs if pair.pattern == pattern), key=lambda pair: pair.p or 0)
        names = [f"{pair_name(pair)} (X = {number(pair.assoc, 2)}, p = {number(pair.p)})" for pair in chosen]
        return listing(names[:_PAIRS_IN_WORDS] + ["…"] * (len(names) > _PAIRS_IN_WORDS)) or tr("none")

    return tr(
        "Associated pairs: {associated}. Dissociated pairs: {dissociated}. Tests made: {tests}, for {pairs} pairs of "
        "{surveys} surveys. Pairs that are still significant after Holm's adjustment: {holm}.",
        associated=named("associated"),
        dissociated=named("dissociated"),
        tests=found.tests,
        pairs=len(found.pairs),
        surveys=len(found.surveys),
        holm=sum(pair.p_holm is not None and pair.p_holm < alpha for pair in found.pairs),
    )


def _one_pair(pair: Association) -> str:
    facts = {"a": pair.survey_a, "b": pair.survey_b, "x": number(pair.assoc), "p": number(pair.p)}
    if pair.pattern == "associated":
        verdict = tr("“{a}” and “{b}” are associated: their patches and gaps coincide (X = {x}, p = {p}).", **facts)
    elif pair.pattern == "dissociated":
        verdict = tr(
            "“{a}” and “{b}” are dissociated: one has patches where the other has gaps (X = {x}, p = {p}).", **facts
        )
    elif pair.pattern:
        verdict = tr("“{a}” and “{b}” cannot be told from independent (X = {x}, p = {p}).", **facts)
    else:
        verdict = tr("The association of “{a}” and “{b}” is X = {x}; it was not tested.", **facts)
    size = tr(
        "They share {n} units, which count as {size} independent ones. Tests made: {tests}.",
        n=pair.n,
        size=number(pair.n_eff),
        tests=int(pair.p is not None),
    )
    return sentences(verdict, size)


def _matrix(found: Comparison, alpha: float, figure: Any) -> None:
    axes, names = figure.add_subplot(), list(found.surveys)
    values = np.full((len(names) - 1,) * 2, np.nan)
    for pair in found.pairs:
        row, column = names.index(pair.survey_b) - 1, names.index(pair.survey_a)
        values[row, column] = np.nan if pair.assoc is None else pair.assoc
        stars = "".join("*" for p in (pair.p, pair.p_holm) if p is not None and p < alpha)
        if len(names) <= 16:
            label = NO_VALUE if pair.assoc is None else f"{pair.assoc:.2f}{stars}"
            colour = "white" if abs(pair.assoc or 0) > 0.7 else palette.INK
            axes.text(column, row, label, ha="center", va="center", color=colour, fontsize=min(9, 80 / len(names)))
    ramp = LinearSegmentedColormap.from_list("association", palette.PURPLE_GREEN)
    drawing.colour_bar(axes, axes.imshow(values, cmap=ramp, vmin=-1, vmax=1), tr("Association X"))
    axes.set(xticks=range(len(values)), yticks=range(len(values)), yticklabels=[name[:40] for name in names[1:]])
    slant = {"rotation": 40, "ha": "right"} if max(map(len, names)) > 4 else {}
    axes.set_xticklabels([name[:40] for name in names[:-1]], **slant)


def _map(found: Comparison, pair: Association, unit: str, figure: Any) -> None:
    axes, xy = drawing.map_axes(figure, found.area, unit), found.series.xy[pair.units]
    drawing.contour_bands(axes, found.bands_of(pair), BREAKS, palette.PURPLE_GREEN, tr("Local association χ"))
    classes = np.full(pair.n, "none") if pair.classes is None else pair.classes
    for value, label, colour, edge in _classes():
        size = drawing.dot_area(pair.n) * (0.5 if value == "none" else 2.2)
        look = {"marker": "D", "edgecolors": edge, "linewidths": 0.5}
        drawing.dots(axes, xy[classes == value], s=size, color=colour, label=label, **look)
    if pair.classes is not None:
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=3, columnspacing=0.8, handletextpad=0.1, fontsize=7)
