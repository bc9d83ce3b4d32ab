"""ecopattern:ripleyk"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common
from . import kfunction as k
from .base import MAPPED, Algorithm
from .parameters import Choice, Number, Option

if TYPE_CHECKING:
    from .job import Job

NULL_MODEL = Choice(
    "NULL_MODEL",
    "Null model",
    "Complete randomness draws new positions, and reshuffles any weights: are the individuals aggregated? Shuffling "
    "keeps the positions: are the heavy ones closer together than the others? Heterogeneous Poisson follows the "
    "large-scale density: is there aggregation beyond it?",
    advanced=True,
    options=(
        Option("complete_randomness", "Complete randomness"),
        Option("shuffled_weights", "Weights shuffled over fixed positions"),
        Option("heterogeneous_poisson", "Heterogeneous Poisson"),
    ),
)
BANDWIDTH = Number(
    "BANDWIDTH",
    "Bandwidth",
    "The radius of the kernel that estimates the density for the heterogeneous Poisson model. Left empty, it is the "
    "largest r.",
    advanced=True,
)
OUTPUT, SUMMARY, LOCAL = k.curves_output(), common.summary(*k.HEADLINES), k.local_output()


class RipleyK(Algorithm):
    key = "ripleyk"
    title = "Ripley's K"
    short_title = "Ripley's K"
    heading = MAPPED
    about = (
        "At which scales are the individuals aggregated, or regular?",
        "K(r) counts the neighbours within the distance r of each point, with an exact correction for the edges of any "
        "study area, and compares that with simulated patterns. The verdict comes from a global envelope test over all "
        "r. Give the real study area: without one, the bounding rectangle is a guess.",
        "Limits: {points:,} points and {scales:,} values of r.",
    )
    limits = {"points": limits.MAX_POINTS, "scales": limits.MAX_SCALES}
    keywords = "point pattern,L function,pair correlation,O-ring,envelope,scale,trees"
    inputs = (
        *(*k.INPUTS, k.CORRECTION, *k.SCALES, k.WEIGHT_FIELD, NULL_MODEL, BANDWIDTH, k.PATTERNS),
        *(*common.READING, *common.SIMULATING),
    )
    outputs = (OUTPUT, LOCAL, SUMMARY, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.points import ripley_k
        from .presentation.stories import ripley as story

        survey = job.survey(common.INDIVIDUALS)
        options = k.Options(job, survey)
        chosen = {
            "correction": job.get(k.CORRECTION),
            "null_model": job.get(NULL_MODEL),
            "bandwidth": job.get(BANDWIDTH),
        }
        local = job.results.wants(LOCAL) or job.wants_figures()

        def analyse(sample: Any, mc: Any) -> Any:
            return ripley_k(sample.xy, sample.area, **chosen, **options.of(sample), local=local, mc=mc)

        curves = [story.Curve(case.sample, case.result, case.result.inside) for case in job.each(survey, analyse)]
        rows = k.write(job, (OUTPUT, SUMMARY, LOCAL), curves, survey.frame.unit)
        labels = job.shown(k.CORRECTION), job.shown(NULL_MODEL), job.get(k.WEIGHT_FIELD)
        job.report(story.tell(curves, job.setting(survey.frame), *labels).with_tables((OUTPUT, rows)))
