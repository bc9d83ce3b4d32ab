"""What the algorithms of Ripley's K share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import common
from .io.specs import AS_INPUT, Block, Column, TableOutput, real, text
from .parameters import Choice, Field, Layer, Number, Option

if TYPE_CHECKING:
    from .io.survey import Sample, Survey
    from .job import Job

WEIGHT_FIELD = Field(
    "WEIGHT_FIELD",
    "Weight field",
    "A non-negative attribute such as the diameter. A pair then counts as the product of its two weights.",
    advanced=True,
)
CORRECTION = Choice(
    "CORRECTION",
    "Edge correction",
    "How neighbours lost beyond the boundary are made up for. Area ratio, GIS circumference and translation are exact "
    "in any polygon. Ripley's classical and toroidal assume a rectangle. The inner guard uses only centres at least r "
    "from the boundary; the outer guard needs points mapped outside it.",
    options=(
        Option("area", "Area ratio"),
        Option("circumference", "GIS circumference"),
        Option("classical", "Ripley's classical"),
        Option("translation", "Translation"),
        Option("inner_guard", "Inner guard"),
        Option("outer_guard", "Outer guard"),
        Option("toroidal", "Toroidal"),
        Option("none", "None"),
    ),
)
R_MIN = Number("R_MIN", "Smallest r", "The first distance. Left empty, it is one step.", advanced=True)
R_MAX = Number(
    "R_MAX",
    "Largest r",
    "The last distance. Left empty, it is a quarter of the short side of the study area's bounding rectangle. Groups "
    "share one set of distances.",
)
R_STEP = Number("R_STEP", "Step of r", "Left empty, it is a fiftieth of the largest r.", advanced=True)
PATTERNS = Layer(
    "PATTERNS",
    "Saved patterns",
    "Random patterns from “Simulate random patterns”, to use in place of new ones. They must have been drawn for the "
    "same number of points and the same study area.",
    advanced=True,
)
POINTS = Number(
    "POINTS",
    "Number of points",
    "The number of points in a pattern, if there is no input layer to match.",
    minimum=1,
    maximum=2**31 - 1,
    whole=True,
)
SCALES = (R_MAX, R_MIN, R_STEP)

R = real("r", "The distance")
CURVES = (
    R,
    real("k", "K(r)"),
    real("l", "L(r) = √(K/π)"),
    real("l_minus_r", "L(r) − r"),
    real("pcf", "g(r), the pair correlation function"),
    real("k_mean", "Mean K of the simulations"),
    real("k_lo", "Lower pointwise envelope of K"),
    real("k_hi", "Upper pointwise envelope of K"),
    real("k_glo", "Lower global envelope of K"),
    real("k_ghi", "Upper global envelope of K"),
    text("pattern", "The pattern at this r, by the global envelope"),
)
AREA = real("area", "Size of the study area")
INTENSITY = real("intensity", "Points per unit of area")
HEADLINES = (
    AREA,
    INTENSITY,
    real("min_dist", "Smallest distance between points"),
    real("p_global", "p-value of the global envelope test"),
    real("r_peak", "The r at which L is furthest from its expectation"),
)


def curves_output(*keys: Column) -> TableOutput:
    return TableOutput(
        "OUTPUT", "K table", "K, L and g with their envelopes, a row for each r.", columns=(*keys, *CURVES)
    )


def local_output(*keys: Column) -> TableOutput:
    return TableOutput(
        "LOCAL",
        "Local L",
        "The points, each with its own L at the peak scale: the higher, the more neighbours it has.",
        geometry=AS_INPUT,
        columns=(*keys, real("local_l", "The point's own L at the peak scale")),
    )


class Options:
    """The options that ``core`` takes for each group."""

    def __init__(self, job: Job, survey: Survey) -> None:
        from ..core.points.scales import scales
        from .io.patterns import PatternFile

        self._weights = survey.values(WEIGHT_FIELD) if job.get(WEIGHT_FIELD) else None
        self._r = scales(survey.study_areas(), job.get(R_MIN), job.get(R_MAX), job.get(R_STEP))
        self._saved = PatternFile(job, survey, PATTERNS) if job.get(PATTERNS) else None

    def of(self, sample: Sample) -> dict[str, Any]:
        return {
            "r": self._r,
            "weights": None if self._weights is None else self._weights[sample.rows],
            "patterns": None if self._saved is None else self._saved.of(sample.group),
        }


def write(job: Job, outputs: tuple[TableOutput, ...], curves: list[Any], unit: str) -> list[Block]:
    """Write OUTPUT, SUMMARY and LOCAL for ``curves``, each a `stories.ripley.Curve`; return OUTPUT's rows."""
    from .presentation.stories.ripley import local_style
    from .presentation.wording import notes

    table, summary, local = outputs
    found = [each for each in curves if each.result is not None]
    rows = [Block(c.group, table.pick(c.result, pattern=c.result.pattern_by_r, **c.keys)) for c in found]
    job.write(table, rows)
    points = (
        Block(c.group, {"local_l": c.result.local_l[c.centres], **c.keys}, records=c.sample.rows[c.centres])
        for c in found
    )
    job.write(local, points, lambda: local_style(found, unit))
    headlines = [summary.pick(c.result, note=notes([c.problem]), **c.keys) for c in curves]
    job.summarise(summary, [Block(c.group, row) for c, row in zip(curves, headlines)])
    return rows


INPUTS = (common.INDIVIDUALS, common.STUDY_AREA, common.GROUP_FIELD)
