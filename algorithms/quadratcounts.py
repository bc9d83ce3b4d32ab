"""ecopattern:quadratcounts"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common
from .base import PREPARING, Algorithm
from .io.specs import POLYGON, Block, TableOutput, real, whole
from .parameters import Number

if TYPE_CHECKING:
    from .job import Job

CELL_SIZE = Number("CELL_SIZE", "Cell size", "The side of a square cell. Left empty, a cell holds about four points.")
MIN_COVER = Number(
    "MIN_COVER",
    "Least cover of a cell",
    "Cells with less than this share inside the study area are left out, and their points are reported.",
    advanced=True,
    default=0.5,
    maximum=1,
)
OUTPUT = TableOutput(
    "OUTPUT",
    "Quadrat counts",
    "The cells, clipped to the study area, with their counts.",
    geometry=POLYGON,
    columns=(
        whole("row", "Row of the grid, from 0 in the south"),
        whole("col", "Column of the grid, from 0 in the west"),
        real("x", "x of its centroid, in the input's coordinates"),
        real("y", "y of its centroid, in the input's coordinates"),
        whole("count", "Number of points in the cell"),
        real("area", "Area of the cell inside the study area"),
        real("cover", "Share of the cell inside the study area"),
        real("density", "count / area, which is comparable between whole and part cells"),
    ),
)
SUMMARY = common.summary(
    real("cell_size", "Side of a cell"),
    whole("cells", "Number of cells"),
    whole("part_cells", "Cells that lie partly outside the study area"),
    whole("counted", "Points counted in the cells"),
    whole("left_out", "Points in cells that were left out"),
    whole("outside", "Points outside the study area"),
    pattern=common.NO_PATTERN,
)


class QuadratCounts(Algorithm):
    key = "quadratcounts"
    title = "Count points in quadrats"
    short_title = "Quadrats"
    heading = PREPARING
    about = (
        "Turns mapped points into a grid of counts, ready for SADIE, the indices of dispersion and the correlogram.",
        "The grid starts at the south-west corner of the study area, and is clipped to it. A point on a line between "
        "cells is counted once. Cells at the edge are smaller and hold fewer points: analyse the field density if "
        "there are many.",
        "Limits: {points:,} points and {cells:,} cells.",
    )
    limits = {"points": limits.MAX_POINTS, "cells": limits.MAX_QUADRATS}
    keywords = "quadrat,grid,count,cells,density"
    inputs = (common.INDIVIDUALS, common.STUDY_AREA, CELL_SIZE, common.GROUP_FIELD, MIN_COVER, *common.READING)
    outputs = (OUTPUT, SUMMARY.but(by_default=False), *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.counts import quadrat_counts
        from .presentation.stories import quadrats as story

        survey = job.survey(common.INDIVIDUALS)
        frame, options = survey.frame, {"cell_size": job.get(CELL_SIZE), "min_cover": job.get(MIN_COVER)}

        def count(sample: Any, mc: Any) -> Any:
            result = quadrat_counts(sample.xy, sample.area, **options, progress=mc.progress)
            # Groups get the first one's cells, so that their counts can be compared.
            options["cell_size"] = result.cell_size
            return result

        cases = job.each(survey, count, last=False)
        progress = job.monte_carlo().progress

        def cells(step: int, case: Any) -> Block:
            shapes = progress.share(step, len(cases)).over(range(len(case.result.count)))
            x, y = frame.back(_centroids(case.result, progress.quiet)).T
            values = OUTPUT.pick(case.result, col=case.result.column, x=x, y=y)
            return Block(case.group, values, frame.polygons(map(case.result.geometry, shapes)))

        job.write(OUTPUT, map(cells, range(len(cases)), cases), lambda: story.style(cases))
        job.summarise(SUMMARY, [Block(case.group, _summary(case.result)) for case in cases])
        job.report(story.tell(cases, job.setting(frame), job.get(MIN_COVER)))


def _centroids(result: Any, progress: Any) -> Any:
    middles = (result.bounds[:, :2] + result.bounds[:, 2:]) / 2
    for cell in progress.over((result.cover < 1).nonzero()[0]):
        middles[cell] = result.geometry(cell).centroid.coords[0]
    return middles


def _summary(result: Any) -> dict[str, Any]:
    return SUMMARY.pick(
        result, cells=len(result.count), counted=int(result.count.sum()), left_out=result.left_out_points
    )
