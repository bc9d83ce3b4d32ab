"""ecopattern:kriging"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common, lags
from .base import VALUES, Algorithm
from .io.specs import Block, RasterOutput, real, whole
from .parameters import Number
from .translation import tr

if TYPE_CHECKING:
    from .job import Job

STUDY_AREA = common.STUDY_AREA.but(
    help="Polygons in any CRS, to which the maps are clipped. Units outside still inform them. Left empty, it is the "
    "units' convex hull, widened by half their spacing."
)
CELL_SIZE = Number(
    "CELL_SIZE", "Cell size", "The side of a raster cell. Left empty, it is 1/250 of the study area's long side."
)
OUTPUT = RasterOutput("OUTPUT", "Prediction", "A GeoTIFF of the predicted value, with a band for each group.")
STD_ERROR = RasterOutput(
    "STD_ERROR", "Standard error", "A GeoTIFF of the kriging standard error, with a band for each group.", sunk=1
)
SUMMARY = common.summary(
    *lags.PARAMETERS,
    lags.CV_RMSE,
    real("cv_bias", "Mean error of leave-one-out kriging"),
    real("cv_r2", "Share of the variance that it predicts"),
    real("cv_msdr", "Mean squared error over kriging variance: near 1 if the standard errors are right"),
    whole("neighbours", "Number of units behind each prediction"),
    real("cell_size", "Side of a cell"),
    pattern=common.NO_PATTERN,
)


class Kriging(Algorithm):
    key = "kriging"
    title = "Kriging"
    short_title = "Kriging"
    heading = VALUES
    about = (
        "What is the value between the sample units, and how sure is that?",
        "Fits a variogram over all directions, and maps the study area by ordinary kriging, with standard errors. The "
        "report shows how well each unit is predicted from the others. Large surveys use a moving neighbourhood.",
        "Limits: {units:,} units and {cells:,} cells.",
    )
    limits = {"units": limits.MAX_LOCATIONS, "cells": limits.MAX_RASTER_CELLS}
    keywords = "interpolation,density map,geostatistics,raster,ordinary kriging"
    ordinary = ("flat_model", "no_sill")
    inputs = (
        *(common.SAMPLE_UNITS, common.FIELD, STUDY_AREA, common.GROUP_FIELD, CELL_SIZE, lags.MODEL),
        *(each.but(advanced=True) for each in (lags.LAG, lags.LAGS, lags.DIRECTIONS, lags.ANGLE_TOLERANCE)),
        *(*lags.FITTING, *common.READING, *common.SIMULATING),
    )
    outputs = (OUTPUT, STD_ERROR, SUMMARY, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.autocorrelation import kriging
        from .io.rasters import Canvas
        from .presentation import palette, styles
        from .presentation.stories import kriging as story
        from .presentation.wording import notes

        options = lags.model_options(job)
        survey = job.survey(common.SAMPLE_UNITS, keep_outside=True)
        values, size, mapped = survey.values(common.FIELD), job.get(CELL_SIZE), job.results.wants(OUTPUT, STD_ERROR)
        canvas = Canvas(survey, size)

        def analyse(sample: Any, mc: Any) -> Any:
            own, split = values[sample.rows], 0.6 if mapped and not canvas.is_own_grid else 1
            cell_size = size if mapped and canvas.is_own_grid else None
            result = kriging(sample.xy, own, sample.area, cell_size=cell_size, **options, mc=mc.part(0, split))
            lags.pass_on_notices(job, sample.group, result.variogram.curves[:1])
            if mapped:
                canvas.paint(sample, own, result, mc.part(split, 1))
            return result

        cases = job.each(survey, analyse)
        for index, (output, ramp) in enumerate(((OUTPUT, palette.AMOUNT), (STD_ERROR, palette.UNCERTAINTY))):
            if job.results.wants(output):
                style = styles.surface(canvas.extremes(index), ramp)
                job.results.raster(
                    output,
                    partial(canvas.write, index, tr(output.label), job.results.step),
                    style,
                    job.layer_name(output.label),
                )
        rows = []
        for case in cases:
            result, check = case.result, case.result.validation
            fit = {"cv_rmse": check.rmse, "cv_bias": check.mean_error, "cv_r2": check.r_squared, "cv_msdr": check.msdr}
            own = {
                "model": result.model.kind,
                "cell_size": canvas.cell_size,
                "note": notes(result.variogram.curves[0].notices),
            }
            rows.append(Block(case.group, SUMMARY.pick(result.model) | SUMMARY.pick(result, **fit, **own)))
        job.summarise(SUMMARY, rows)
        job.report(story.tell(cases, canvas.predictions, job.setting(survey.frame), lags.fitting(job)))
