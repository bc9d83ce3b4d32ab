"""ecopattern:correlogram"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core import limits
from . import common, lags
from .base import VALUES, Algorithm
from .io.specs import Block, TableOutput, real
from .parameters import Choice, Option

if TYPE_CHECKING:
    from .job import Job

LAGS = lags.LAGS.but(help="Left empty, the classes reach the largest distance.")
WEIGHTS = Choice(
    "WEIGHTS",
    "Weights",
    "The weight of a pair within its class: 1, 1/d, or exp(−d / the width of a class).",
    advanced=True,
    options=(Option("binary", "Binary"), Option("inverse", "Inverse distance"), Option("exponential", "Exponential")),
)
OUTPUT = TableOutput(
    "OUTPUT",
    "Correlogram table",
    "I(d) and its tests, a row for each direction and distance class.",
    columns=(
        *lags.CLASSES,
        real("moran_i", "I(d), Moran's I in the class"),
        real("expected", "Its expectation, −1/(n − 1)"),
        real("variance", "Its variance under randomisation"),
        real("z", "Its standard score"),
        real("p_normal", "Two-sided p-value by the normal test"),
        real("p", "Two-sided p-value by permutation"),
        real("p_holm", "p with Holm's adjustment for the classes of this direction"),
        real("i_lo", "Lower critical value of I"),
        real("i_hi", "Upper critical value of I"),
        real("geary_c", "Geary's c: below 1 if neighbours are alike"),
    ),
)
SUMMARY = common.summary(
    lags.DIRECTION,
    real("patch_size", "The distance at which I first falls to its expectation"),
    real("i_first", "I in the nearest class"),
    real("p_first", "Its two-sided p-value, on which the verdict rests"),
    real("lag", "Width of a distance class"),
)


class Correlogram(Algorithm):
    key = "correlogram"
    title = "Correlogram I(d)"
    short_title = "Correlogram"
    heading = VALUES
    about = (
        "How far do the patches reach, how strong are they, and does that depend on the direction?",
        "The distance aggregation index I(d) of Li and Zhou (1991) is Moran's I for each class of distance, over all "
        "directions and by direction. It is positive where units that far apart are alike. The patch size is the "
        "distance at which it first falls to its expectation.",
        "Limit: {units:,} units. A large survey is fastest if its units lie on a regular grid.",
    )
    limits = {"units": limits.MAX_LOCATIONS}
    keywords = "Moran,Geary,autocorrelation,patch size,direction,distance aggregation index"
    ordinary = ("no_patch_size", "empty_classes", "untestable_classes")
    inputs = (
        *(*lags.INPUTS, lags.LAG, lags.DIRECTIONS, LAGS, lags.ANGLE_TOLERANCE, WEIGHTS),
        *(*common.READING, *common.SIMULATING),
    )
    outputs = (OUTPUT, SUMMARY, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.autocorrelation import correlogram
        from .presentation.stories import correlogram as story
        from .presentation.wording import notes

        options = lags.class_options(job) | {"weights": job.get(WEIGHTS)}
        survey = job.survey(common.SAMPLE_UNITS)
        values = survey.values(common.FIELD)
        cases = job.each(survey, lambda sample, mc: correlogram(sample.xy, values[sample.rows], **options, mc=mc))

        classes, headlines = [], []
        for case in cases:
            lags.pass_on_notices(job, case.group, case.result.curves)
            for curve in case.result.curves:
                classes.append(Block(case.group, OUTPUT.pick(curve, direction=curve.label)))
                first = None if curve.first is None else curve.moran_i[curve.first]
                own = {"direction": curve.label, "i_first": first, "note": notes(curve.notices)}
                headlines.append(Block(case.group, SUMMARY.pick(case.result) | SUMMARY.pick(curve, **own)))
        job.write(OUTPUT, classes)
        job.summarise(SUMMARY, headlines)
        shown = OUTPUT.without("expected", "variance", "z", "i_lo", "i_hi")
        job.report(story.tell(cases, job.setting(survey.frame), job.shown(WEIGHTS)).with_tables((shown, classes)))
