"""ecopattern:nearestneighbour"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common
from . import kfunction as k
from .base import MAPPED, Algorithm
from .io.specs import Block, Column, TableOutput, real

if TYPE_CHECKING:
    from .job import Job

R_MAX = k.R_MAX.but(
    advanced=True,
    help="The last distance of G, F and J. Left empty, it is the distance within which 99% of the points of a random "
    "pattern have a neighbour.",
)


def _function(observed: Column) -> list[Column]:
    name = observed.name
    return [
        observed,
        real(f"{name}_mean", "Its mean in the simulations"),
        real(f"{name}_lo", "Its lower pointwise envelope"),
        real(f"{name}_hi", "Its upper pointwise envelope"),
        real(f"{name}_glo", "Its lower global envelope"),
        real(f"{name}_ghi", "Its upper global envelope"),
    ]


OUTPUT = TableOutput(
    "OUTPUT",
    "G, F and J functions",
    "The three functions with their envelopes, a row for each r.",
    columns=(
        k.R,
        *_function(real("g", "G(r), the share of points with a neighbour within r")),
        *_function(real("f", "F(r), the share of the area with a point within r")),
        *_function(real("j", "J(r) = (1 − G) / (1 − F): below 1 if aggregated")),
    ),
)
SUMMARY = common.summary(
    k.AREA,
    k.INTENSITY,
    real("mean_dist", "Mean distance to the nearest neighbour"),
    real("ce", "Clark–Evans ratio: below 1 if aggregated; not corrected for edges"),
    real("ce_donnel", "The ratio with Donnelly's edge correction, in rectangles only"),
    real("ce_sim", "The ratio corrected by the simulations, in any study area"),
    real("ce_p", "Two-sided p-value of the ratio, on which the verdict rests"),
    real("hopkins", "Hopkins–Skellam index: below 1 if aggregated"),
    real("hopkins_p", "Its two-sided p-value"),
    real("g_p", "p-value of the global test of G"),
    real("f_p", "p-value of the global test of F"),
    real("j_p", "p-value of the global test of J"),
)


class NearestNeighbour(Algorithm):
    key = "nearestneighbour"
    title = "Nearest-neighbour measures"
    short_title = "Nearest neighbour"
    heading = MAPPED
    about = (
        "Are nearest neighbours closer, or further apart, than in a random pattern?",
        "The Clark–Evans ratio in the real study area, the Hopkins–Skellam index, and the G, F and J functions with "
        "edge correction and envelopes. All are tested by simulation in the study area.",
        "Limit: {points:,} points.",
    )
    limits = {"points": limits.MAX_POINTS}
    keywords = "Clark-Evans,Hopkins,Skellam,G function,F function,J function,nearest neighbor"
    ordinary = ("no_donnelly",)
    inputs = (*k.INPUTS, R_MAX, *common.READING, *common.SIMULATING)
    outputs = (SUMMARY, OUTPUT, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.neighbours import nearest_neighbour
        from ..core.points.scales import scales
        from .presentation.stories import nearest as story
        from .presentation.wording import notes

        survey = job.survey(common.INDIVIDUALS)

        def analyse(sample: Any, mc: Any) -> Any:
            r = None if job.get(R_MAX) is None else scales(sample.area, r_max=job.get(R_MAX))
            return nearest_neighbour(sample.xy, sample.area, r=r, mc=mc)

        cases = job.each(survey, analyse)
        job.write(OUTPUT, (Block(case.group, _curves(case.result)) for case in cases))
        rows = []
        for case in cases:
            tests = {f"{name}_p": getattr(case.result, name).envelopes.p_global for name in "gfj"}
            note = notes(case.result.notices, *self.ordinary)
            rows.append(Block(case.group, SUMMARY.pick(case.result, note=note, **tests)))
        job.summarise(SUMMARY, rows)
        job.report(story.tell(cases, job.setting(survey.frame)))


def _curves(result: Any) -> dict[str, Any]:
    values = {"r": result.r}
    for name in "gfj":
        function = getattr(result, name)
        parts = {"mean": "mean", "lo": "lo", "hi": "hi", "glo": "global_lo", "ghi": "global_hi"}
        values |= {name: function.observed} | {
            f"{name}_{end}": getattr(function.envelopes, part) for end, part in parts.items()
        }
    return values
