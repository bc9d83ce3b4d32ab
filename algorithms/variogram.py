"""ecopattern:variogram"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core import limits
from . import common, lags
from .base import VALUES, Algorithm
from .io.specs import POLYGON, Block, TableOutput, real, whole

if TYPE_CHECKING:
    from .job import Job

OUTPUT = TableOutput(
    "OUTPUT",
    "Variogram table",
    "γ and the fitted model, a row for each direction and distance class.",
    columns=(
        *lags.CLASSES,
        real("gamma", "γ, half the mean squared difference"),
        real("fitted", "The chosen model at that distance"),
        whole("used", "1 if the class was fitted"),
    ),
)
SUMMARY = common.summary(
    lags.DIRECTION,
    real("p_struct", "p-value of the test that neighbours are alike"),
    *lags.PARAMETERS,
    lags.WSSE,
    lags.CV_RMSE,
    real("l_over_a", "L/a, the radius of the sampled area over the range"),
    real("iz_j", "J = V·L / (m²·a), from the variance V and the mean m"),
    real("iz", "Iz = J² / (1 + J²), the dispersal index: from 0, even, to 1, aggregated"),
    real("iz_printed", "Iz by the formula as it is printed in the paper"),
    real("iz_random", "The value of Iz under randomness"),
    real("aniso", "The longest directional range over the shortest"),
    real("aniso_dir", "The direction of the longest range"),
    pattern=common.NO_PATTERN,
)
MODELS = TableOutput(
    "MODELS",
    "Candidate models",
    "Every model that was fitted, for each direction.",
    by_default=False,
    columns=(lags.DIRECTION, *lags.PARAMETERS, lags.WSSE, lags.CV_RMSE, whole("chosen", "1 for the chosen model")),
)
CONTOURS = TableOutput(
    "CONTOURS",
    "Variogram map",
    "Bands of γ over the lag vector, centred on the study area. They are long in the direction in which values are "
    "most alike.",
    geometry=POLYGON,
    columns=(real("gamma_min", "Lower limit of the band"), real("gamma_max", "Upper limit of the band")),
)
# The columns of Table 1 of Li and Zhou (1994), and the value to compare Iz with.
_DISPERSAL = ("direction", "model", "nugget", "psill", "range", "l_over_a", "iz", "iz_random")


class Variogram(Algorithm):
    key = "variogram"
    title = "Variogram and dispersal index"
    short_title = "Variogram"
    heading = VALUES
    about = (
        "Over what range are values alike, how strongly, and in which direction?",
        "Empirical variograms over all directions and by direction, with five models compared by leave-one-out "
        "kriging. Gives the range, the nugget share, the anisotropy, a contour map of the variogram, and the dispersal "
        "index Iz of Li and Zhou (1994).",
        "Limit: {units:,} units. A large survey is fastest if its units lie on a regular grid.",
    )
    limits = {"units": limits.MAX_LOCATIONS}
    keywords = "semivariogram,geostatistics,range,nugget,sill,anisotropy,dispersal index"
    ordinary = ("flat_model", "no_sill", "empty_classes", "no_anisotropy")
    inputs = (
        *(*lags.INPUTS, lags.LAG, lags.DIRECTIONS, lags.MODEL, lags.LAGS, lags.ANGLE_TOLERANCE, *lags.FITTING),
        *(*common.READING, *common.SIMULATING),
    )
    outputs = (CONTOURS, OUTPUT, SUMMARY, MODELS, *common.REPORTING)

    def perform(self, job: Job) -> None:
        from ..core.autocorrelation import variogram
        from ..core.autocorrelation.surface import variogram_map
        from .presentation.stories import variogram as story
        from .presentation.story import Listing
        from .translation import tr

        options = lags.model_options(job)
        survey = job.survey(common.SAMPLE_UNITS)
        values, surfaces = survey.values(common.FIELD), {}
        mapped = job.wants_figures() or job.results.wants(CONTOURS)

        def analyse(sample: Any, mc: Any) -> Any:
            result = variogram(sample.xy, values[sample.rows], **options, mc=mc.part(0, 0.9))
            lags.pass_on_notices(job, sample.group, result.curves)
            if mapped:
                surface = variogram_map(
                    sample.xy, values[sample.rows], lag=result.lag, lags=result.lags, mc=mc.part(0.9, 1)
                )
                surfaces[sample.group] = surface
                for message in surface.notices:
                    job.remark(message, sample.group)
            return result

        cases, frame = job.each(survey, analyse), survey.frame
        maps = story.Maps(surfaces)
        bands = (common.band_block(CONTOURS, c.group, maps.bands(c.group, c.sample.area), frame) for c in cases)
        job.write(CONTOURS, bands, maps.style)
        curves = [(case, curve) for case in cases for curve in case.result.curves]
        classes = [Block(case.group, OUTPUT.pick(curve, direction=curve.label)) for case, curve in curves]
        job.write(OUTPUT, classes)
        models = [_candidate(case.group, curve, each) for case, curve in curves for each in curve.candidates]
        job.write(MODELS, models)
        headlines = [_headline(case, curve) for case, curve in curves]
        job.summarise(SUMMARY, headlines)
        told = story.tell(cases, maps, job.setting(frame), lags.fitting(job))
        columns = [each for each in SUMMARY.columns if each.name in _DISPERSAL]
        told.listings.append(
            Listing(tr("Model parameters and the dispersal index (as Table 1 of Li and Zhou 1994)"), columns, headlines)
        )
        job.report(told.with_tables((MODELS, models), (OUTPUT, classes)))


def _candidate(group: str, curve: Any, candidate: Any) -> Block:
    own = {"direction": curve.label, "model": candidate.model.kind, "chosen": candidate.model is curve.model}
    return Block(group, MODELS.pick(candidate.model) | MODELS.pick(candidate, **own))


def _headline(case: Any, curve: Any) -> Block:
    from .presentation.wording import notes

    overall = SUMMARY.pick(case.result) if curve.direction is None else {"n": case.result.n}
    own = {"direction": curve.label, "model": curve.model and curve.model.kind, "note": notes(curve.notices)}
    return Block(case.group, overall | SUMMARY.pick(curve, **own))
