"""ecopattern:simulatepatterns"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from ..core import limits
from ..core.messages import Message
from . import common
from . import kfunction as k
from .base import MAPPED, Algorithm
from .io.specs import POINT, Block, TableOutput, real, whole

if TYPE_CHECKING:
    from .job import Job

INPUT = common.INDIVIDUALS.but(
    optional=True, help="The points to match: each pattern gets as many as lie inside the study area."
)
OUTPUT = TableOutput(
    "OUTPUT",
    "Random patterns",
    "All the patterns in one point layer; the map shows the first few. Keep it as a GeoPackage.",
    geometry=POINT,
    columns=(
        whole("simulation", "The number of the pattern, from 1"),
        whole("point", "The number of the point in its pattern, from 1"),
        real("x", "x, in the layer's coordinates"),
        real("y", "y, in the layer's coordinates"),
        real("area", "Size of the study area"),
        real("perimeter", "Perimeter of the study area"),
        real("radius", "Root mean square distance of the study area from its centroid"),
        whole("format", "The version of this file format"),
    ),
)
SUMMARY = common.summary(whole("patterns", "Number of patterns"), k.AREA, k.INTENSITY, pattern=common.NO_PATTERN)


class SimulatePatterns(Algorithm):
    key = "simulatepatterns"
    title = "Simulate random patterns"
    short_title = "Ripley's K"
    heading = MAPPED
    about = (
        "Draws completely random patterns in a study area, to keep and use again.",
        "Given as saved patterns to Ripley's K, they serve any attribute and edge correction. With the same seed they "
        "are the very patterns that the analysis would draw itself. Give a number of points, or a layer to match.",
        "Limit: {points:,} points in all.",
    )
    limits = {"points": limits.MAX_SAVED_POINTS}
    keywords = "random,CSR,Poisson,Monte Carlo,simulation,Ripley"
    inputs = (
        *(common.STUDY_AREA, k.POINTS, INPUT, common.GROUP_FIELD, common.SIMULATIONS.but(advanced=False, minimum=1)),
        *(common.SEED.but(advanced=False), *common.READING, common.THREADS),
    )
    outputs = (OUTPUT, SUMMARY.but(by_default=False), common.REPORT.but(by_default=False), common.FIGURES)

    def perform(self, job: Job) -> None:
        from ..core.mapped import points_inside
        from ..core.points import simulate_patterns
        from .presentation.stories import patterns as story

        survey = job.survey(INPUT)

        def prepare(sample: Any, mc: Any) -> story.Drawn:
            n = job.get(k.POINTS)
            notices: tuple[Message, ...] = ()
            if n is None and job.get(INPUT):
                mapped = points_inside(sample.xy, sample.area, minimum=1)
                n, notices = len(mapped.xy), mapped.notices
            quiet = mc.part(0, 0)
            return story.Drawn(n, next(simulate_patterns(sample.area, n or 0, mc=quiet)), notices)

        cases, count = job.each(survey, prepare, last=False), job.get(common.SIMULATIONS)
        job.write(OUTPUT, _blocks(cases, job.monte_carlo(), survey.frame), lambda: story.style(count))
        rows = [
            {
                "n": c.result.n,
                "patterns": count,
                "area": c.sample.area.area,
                "intensity": c.result.n / c.sample.area.area,
            }
            for c in cases
        ]
        job.summarise(SUMMARY, [Block(case.group, row) for case, row in zip(cases, rows)])
        job.report(story.tell(cases, job.setting(survey.frame)))


def _blocks(cases: list[Any], mc: Any, frame: Any) -> Iterator[Block]:
    from ..core.points import simulate_patterns
    from ..core.points.patterns import fingerprint
    from .io.patterns import FORMAT
    from .io.records import points

    for step, case in enumerate(cases):
        area, n, progress = case.sample.area, case.result.n, mc.progress.share(step, len(cases))
        constant = asdict(fingerprint(area)) | {"format": FORMAT, "point": list(range(1, n + 1))}
        for index, pattern in enumerate(simulate_patterns(area, n, mc=mc.part(0, 0))):
            xy = frame.back(pattern)
            yield Block(case.group, {"simulation": index + 1, "x": xy[:, 0], "y": xy[:, 1]} | constant, points(xy))
            progress.update((index + 1) / mc.simulations)
