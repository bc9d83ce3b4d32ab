"""ecopattern:compareedgecorrections"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common
from . import kfunction as k
from .base import MAPPED, Algorithm
from .io.specs import Block, TableOutput, real, text, whole

if TYPE_CHECKING:
    from .job import Job

INPUT = common.INDIVIDUALS.but(optional=True)
CORRECTION = text("correction", "The edge correction", key=True)
OUTPUT = TableOutput(
    "OUTPUT",
    "Corrections by distance",
    "For each correction and r: the observed L, and the mean, envelope, width and bias of L in random patterns.",
    columns=(
        CORRECTION,
        k.R,
        real("l", "L(r) = √(K/π)"),
        real("l_mean", "L of the random patterns' mean K"),
        real("l_lo", "Lower pointwise envelope of L"),
        real("l_hi", "Upper pointwise envelope of L"),
        real("width", "Width of the envelope: the narrower, the more power"),
        real("bias", "l_mean − r, which should be 0"),
    ),
)
SUMMARY = common.summary(
    CORRECTION,
    real("mean_width", "Mean width of the envelope"),
    real("mean_bias", "Mean size of the bias"),
    whole("unbiased", "1 if the bias is negligible"),
    whole("best", "1 for the recommended correction, which comes first"),
    pattern=common.NO_PATTERN,
)


class CompareEdgeCorrections(Algorithm):
    key = "compareedgecorrections"
    title = "Compare edge corrections"
    short_title = "Ripley's K"
    heading = MAPPED
    about = (
        "Which edge correction for Ripley's K suits this study area?",
        "Every applicable correction is run on the same random patterns. A good one has no bias and a narrow envelope. "
        "Give the mapped points, or a study area and a number of points.",
        "Limits: {points:,} points and {scales:,} values of r.",
    )
    limits = {"points": limits.MAX_POINTS, "scales": limits.MAX_SCALES}
    keywords = "edge correction,boundary,bias,envelope,Ripley"
    ordinary = ("no_data",)
    inputs = (
        *(
            INPUT,
            common.STUDY_AREA,
            common.GROUP_FIELD,
            k.POINTS.but(advanced=True),
            *k.SCALES,
            k.WEIGHT_FIELD,
            k.PATTERNS,
        ),
        *(*common.READING, *common.SIMULATING),
    )
    outputs = (OUTPUT, SUMMARY, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.points import compare_corrections
        from .presentation.stories import corrections as story
        from .translation import words

        survey = job.survey(INPUT)
        options = k.Options(job, survey)

        def analyse(sample: Any, mc: Any) -> Any:
            xy = sample.xy if job.get(INPUT) else None
            return compare_corrections(xy, sample.area, n=job.get(k.POINTS), **options.of(sample), mc=mc)

        cases = job.each(survey, analyse)
        job.write(
            OUTPUT, (Block(c.group, OUTPUT.pick(curve, r=c.result.r)) for c in cases for curve in c.result.curves)
        )
        rows = []
        for case in cases:
            result = case.result
            own = [SUMMARY.pick(c, n=result.n, best=c.correction is result.recommended) for c in result.curves]
            rows += [Block(case.group, row) for row in sorted(own, key=lambda row: not row["best"])]
            rows += [
                Block(case.group, {"correction": c, "n": result.n, "note": words(why)})
                for c, why in result.left_out.items()
            ]
        job.summarise(SUMMARY, rows)
        job.report(story.tell(cases, job.setting(survey.frame), k.CORRECTION.label_of))
