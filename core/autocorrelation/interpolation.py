"""Ordinary kriging: a map of a study area, values at any places, and cross-validation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..locations import as_points, require_at_most
from ..messages import DataError, Message, notice
from ..montecarlo import DEFAULT, MonteCarlo
from ..progress import Progress
from ..studyarea import StudyArea
from .classes import choose_classes
from .directions import DEFAULT_ANGLE_TOLERANCE, DEFAULT_DIRECTIONS
from .fitting import Fit
from .models import Model, VariogramModel
from .predictor import Predictor
from .raster import Grid, grid_over
from .sample import Sample, as_sample
from .tiles import split_into_tiles
from .validation import CrossValidation, stabilised, validate
from .variograms import Variogram, analyse

MAX_TARGETS = 2_000_000

_WINDOW = 128


@dataclass(frozen=True)
class Kriging:
    """``prediction`` and ``std_error`` are on ``grid``, north row first, NaN where a cell's middle is outside ``area``.

    ``model`` is the one used: that of ``variogram`` over all directions, with a nugget added if it was unstable.
    ``neighbours`` units stand behind each prediction. ``notices`` do not repeat those of ``variogram``.
    """

    n: int
    area: StudyArea
    grid: Grid
    prediction: np.ndarray
    std_error: np.ndarray
    model: VariogramModel
    neighbours: int
    variogram: Variogram
    validation: CrossValidation
    notices: tuple[Message, ...]


@dataclass(frozen=True)
class Predictions:
    """A value for each target, in the caller's order; ``model`` is the one used."""

    prediction: np.ndarray
    std_error: np.ndarray
    model: VariogramModel
    notices: tuple[Message, ...]


def kriging(
    xy: Any,
    values: Any,
    area: StudyArea | None = None,
    *,
    cell_size: float | None = None,
    lag: float | None = None,
    lags: int | None = None,
    directions: str | Iterable[float] = DEFAULT_DIRECTIONS,
    angle_tolerance: float = DEFAULT_ANGLE_TOLERANCE,
    min_pairs: int | None = None,
    model: Model = Model.AUTOMATIC,
    fit: Fit = Fit.WEIGHTED,
    nugget: float | None = None,
    mc: MonteCarlo = DEFAULT,
) -> Kriging:
    """Fit a `variogram` with these options, and map ``area`` (by default, round the units) with its overall model."""
    sample = as_sample(xy, values, mc.progress)
    classes = choose_classes(sample, lag, lags, directions, angle_tolerance, share=0.5)
    area = area or StudyArea.around_units(sample.xy + sample.origin)
    grid = grid_over(area, cell_size)
    found = analyse(sample, classes, min_pairs, Model(model), Fit(fit), nugget, mc.part(0, 0.55))
    fitted = found.curves[0].model
    if fitted is None:
        raise DataError(
            "no_model",
            "Too few pairs of units to fit a variogram, which kriging needs. Classes with at least {least} pairs: "
            "{count}. Lower MIN_PAIRS, change LAG or LAGS, or add data.",
            least=found.min_pairs,
            count=int(found.curves[0].used.sum()),
        )
    used, notices = _usable(sample, fitted, mc.part(0.55, 0.56))
    validation = validate(sample, used, mc.part(0.56, 0.6))
    predictor = Predictor(sample, used)
    prediction, std_error = _map(predictor, grid, area, mc.part(0.6, 1))
    notices += _map_notices(sample, area, prediction, found, validation)
    return Kriging(
        len(sample), area, grid, prediction, std_error, used, predictor.neighbours, found, validation, tuple(notices)
    )


def kriging_at(xy: Any, values: Any, model: VariogramModel, targets: Any, *, mc: MonteCarlo = DEFAULT) -> Predictions:
    """Predictions with a given model at the points ``targets``."""
    sample = as_sample(xy, values, mc.progress)
    places = as_points(targets, 0)
    require_at_most(len(places), MAX_TARGETS)
    used, notices = _usable(sample, model, mc.part(0, 0.05))
    predictor = Predictor(sample, used)
    tiles = split_into_tiles(places, _WINDOW**2)
    found = np.empty((2, len(places)))
    parts = mc.part(0.05, 1).map(lambda rows, progress: predictor.predict(places[rows], progress), tiles)
    for part, rows in zip(parts, tiles):
        found[:, rows] = part
    return Predictions(found[0], found[1], used, tuple(notices))


def cross_validation(xy: Any, values: Any, model: VariogramModel, *, mc: MonteCarlo = DEFAULT) -> CrossValidation:
    """Leave-one-out kriging with a given model."""
    sample = as_sample(xy, values, mc.progress)
    return validate(sample, _usable(sample, model, mc.part(0, 0.1))[0], mc.part(0.1, 1))


def _usable(sample: Sample, model: VariogramModel, mc: MonteCarlo) -> tuple[VariogramModel, list[Message]]:
    if model.is_flat and model.nugget == 0:
        raise DataError(
            "zero_model", "The variogram model is 0 at every distance, so it cannot be used for kriging. Use more LAGS."
        )
    used = stabilised(sample, model, mc)
    notices = []
    if model.is_flat:
        notices.append(
            notice(
                "flat_map",
                "The model has no spatial structure, so the prediction is the mean everywhere but at the units "
                "themselves.",
            )
        )
    if used != model:
        notices.append(
            notice(
                "stabilised",
                "A Gaussian model with next to no nugget swings wildly between the units, so kriging used a nugget of "
                "{nugget:.3g}. It still returns the data at their own locations. Another MODEL avoids this.",
                nugget=used.nugget,
            )
        )
    return used, notices


def _map(predictor: Predictor, grid: Grid, area: StudyArea, mc: MonteCarlo) -> np.ndarray:
    x, y = grid.x, grid.y
    width = _WINDOW**2 // min(_WINDOW, grid.rows)
    height = _WINDOW**2 // min(width, grid.columns)
    windows = [
        (slice(row, row + height), slice(column, column + width))
        for row in range(0, grid.rows, height)
        for column in range(0, grid.columns, width)
    ]

    def work(window: tuple[slice, slice], progress: Progress) -> np.ndarray:
        cells = np.stack(np.meshgrid(x[window[1]], y[window[0]]), axis=-1)
        inside = area.contains(cells.reshape(-1, 2)).reshape(cells.shape[:2])
        part = np.full((2, *inside.shape), np.nan)
        part[:, inside] = predictor.predict(cells[inside], progress)
        return part

    maps = np.empty((2, grid.rows, grid.columns))
    for part, (rows, columns) in zip(mc.map(work, windows), windows):
        maps[:, rows, columns] = part
    if np.isnan(maps[0]).all():
        raise DataError(
            "no_cells",
            "With CELL_SIZE {value:g}, no cell has its middle in the study area. Use smaller cells.",
            value=grid.cell_size,
        )
    return maps


def _map_notices(
    sample: Sample, area: StudyArea, prediction: np.ndarray, found: Variogram, validation: CrossValidation
) -> Iterable[Message]:
    outside = int(np.sum(~area.contains(sample.xy + sample.origin)))
    if outside:
        yield notice(
            "units_outside",
            "Units outside the study area: {count} of {n}. They still inform the map. Check STUDY_AREA and its CRS if "
            "this is unexpected.",
            count=outside,
            n=len(sample),
        )
    lowest = float(np.nanmin(prediction))
    if sample.values.min() >= 0 and lowest < -1e-9 * sample.values.max():
        yield notice(
            "negative_predictions",
            "Some predictions are negative, down to {lowest:.3g}, though no value is. Kriging allows this; for counts, "
            "read them as 0.",
            lowest=lowest,
        )
    if not 0.5 <= validation.msdr <= 2:
        yield notice(
            "std_error_off",
            "The errors in cross-validation are {ratio:.2g} times the standard errors, so do not rely on the map of "
            "standard errors. Try another MODEL, LAG or NUGGET.",
            ratio=validation.msdr**0.5,
        )
    if found.aniso is not None and found.aniso >= 2:
        yield notice(
            "anisotropy_ignored",
            "The range is {ratio:.3g} times as long in one direction as in another, but the map uses one model for "
            "all directions.",
            ratio=found.aniso,
        )
