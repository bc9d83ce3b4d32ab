"""ecopattern:crossk"""

from __future__ import annotations

from itertools import combinations, product
from typing import TYPE_CHECKING, Any

from ..core import limits
from ..core.messages import DataError, error_from
from . import common
from . import kfunction as k
from .base import MAPPED, Algorithm
from .io.specs import text, whole
from .parameters import Choice, Field, Option, Text

if TYPE_CHECKING:
    from .job import Job

TYPE_FIELD = Field("TYPE_FIELD", "Type field", "The species or other type of each point.", optional=False)
FROM_TYPE = Text(
    "FROM_TYPE", "From type", "The type on which the circles are centred. Left empty, every type is taken."
)
TO_TYPE = Text(
    "TO_TYPE", "To type", "The type that is counted in the circles. With both empty, every pair is analysed once."
)
NULL_MODEL = Choice(
    "NULL_MODEL",
    "Null model",
    "Random labelling keeps the positions and shuffles the two types: for fates such as alive and dead. The second "
    "model keeps the first type and places the second at random: for seedlings around adults. The toroidal shift keeps "
    "both patterns and slides one over the other, in a rectangle only: for two populations.",
    options=(
        Option("random_labelling", "Random labelling"),
        Option("second_type_random", "Second type completely random"),
        Option("toroidal_shift", "Toroidal shift"),
    ),
)
PAIR = (text("from_type", "The type at the centres", key=True), text("to_type", "The type counted", key=True))
OUTPUT, LOCAL = k.curves_output(*PAIR), k.local_output(*PAIR)
SUMMARY = common.summary(
    *PAIR,
    whole("n_from", "Number of points of the first type"),
    whole("n_to", "Number of points of the second type"),
    *k.HEADLINES,
    pattern=common.PAIR_PATTERN,
)


class CrossK(Algorithm):
    key = "crossk"
    title = "Ripley's K between types"
    short_title = "Cross K"
    heading = MAPPED
    about = (
        "At which scales do two types of individual attract or avoid each other?",
        "K(r) counts the points of one type within the distance r of each point of another, for one pair of types or "
        "for all. The null model decides which question is tested, so choose it with care.",
        "Limits: {points:,} points, {scales:,} values of r and {pairs:,} pairs of types.",
    )
    limits = {"points": limits.MAX_POINTS, "scales": limits.MAX_SCALES, "pairs": limits.MAX_TYPE_PAIRS}
    keywords = "bivariate,cross,species,association,random labelling,point pattern"
    inputs = (
        *(common.INDIVIDUALS, TYPE_FIELD, FROM_TYPE, TO_TYPE, common.STUDY_AREA, common.GROUP_FIELD, NULL_MODEL),
        *(k.CORRECTION, *k.SCALES, k.WEIGHT_FIELD, k.PATTERNS, *common.READING, *common.SIMULATING),
    )
    outputs = (OUTPUT, LOCAL, SUMMARY, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.points import cross_k
        from .presentation.stories import ripley as story

        survey = job.survey(common.INDIVIDUALS)
        names, index = survey.labels(TYPE_FIELD)
        pairs = _pairs(names, job.get(FROM_TYPE), job.get(TO_TYPE))
        options = k.Options(job, survey)
        chosen = {"correction": job.get(k.CORRECTION), "null_model": job.get(NULL_MODEL)}
        local = job.results.wants(LOCAL)

        def analyse(sample: Any, mc: Any) -> list[story.Curve]:
            own, curves = index[sample.rows], []
            types = [names[each] for each in own]
            for step, (first, second) in enumerate(pairs):
                keys, part = {"from_type": first, "to_type": second}, mc.share(step, len(pairs))
                try:
                    result = cross_k(
                        sample.xy,
                        types,
                        sample.area,
                        first,
                        second,
                        **chosen,
                        **options.of(sample),
                        local=local,
                        mc=part,
                    )
                except DataError as error:
                    curves.append(story.Curve(sample, None, None, keys, error.message))
                else:
                    curves.append(story.Curve(sample, result, result.inside & (own == names.index(first)), keys))
            if all(curve.problem for curve in curves) and curves[0].problem:
                raise error_from(curves[0].problem)
            for curve in curves:
                for message in [curve.problem] if curve.problem else curve.result.notices:
                    job.warn(message, curve.label)
            return curves

        curves = [curve for case in job.each(survey, analyse) for curve in case.result]
        rows = k.write(job, (OUTPUT, SUMMARY, LOCAL), curves, survey.frame.unit)
        labels = job.shown(k.CORRECTION), job.shown(NULL_MODEL), job.get(k.WEIGHT_FIELD)
        job.report(story.tell(curves, job.setting(survey.frame), *labels).with_tables((OUTPUT, rows)))


def _pairs(names: list[str], first: str, second: str) -> list[tuple[str, str]]:
    from ..core.tables.labels import label

    chosen = [[label(given) or given] if given else names for given in (first, second)]
    for (name, *_), given in zip(chosen, (first, second)):
        if given and name not in names:
            raise DataError(
                "unknown_type",
                "The type “{type}” does not exist. Set FROM_TYPE and TO_TYPE to values of TYPE_FIELD: {types}.",
                type=given,
                types=", ".join(names[:20]),
            )
    if first and second:
        return [(chosen[0][0], chosen[1][0])]
    pairs = [(a, b) for a, b in product(*chosen) if a != b] if first or second else list(combinations(names, 2))
    if not 0 < len(pairs) <= limits.MAX_TYPE_PAIRS:
        raise DataError(
            "number_of_pairs",
            "TYPE_FIELD gives {count:,} pairs of types, where from 1 to {limit:,} are needed. Choose a field with two "
            "or more types, or name FROM_TYPE and TO_TYPE.",
            count=len(pairs),
            limit=limits.MAX_TYPE_PAIRS,
        )
    return pairs
