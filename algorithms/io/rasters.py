"""Kriged maps as GeoTIFFs: one grid in the input's CRS, with a band for each group."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.autocorrelation import Kriging
from ...core.autocorrelation.interpolation import kriging_at
from ...core.autocorrelation.raster import grid_over
from ...core.limits import MAX_RASTER_CELLS
from ...core.messages import DataError
from ...core.montecarlo import MonteCarlo
from ...core.progress import Progress
from .survey import Sample, Survey

NO_DATA = float(np.finfo(np.float32).min)
_CELLS_AT_ONCE = 100_000


class Canvas:
    """With one group in its own coordinates the grid is that of ``core``'s map. Otherwise the cells' middles are taken
    to the plane and predicted there, so that no value is resampled."""

    def __init__(self, survey: Survey, cell_size: float | None) -> None:
        self._frame, areas = survey.frame, survey.study_areas()
        self.is_own_grid = len(survey.groups) == 1 and self._frame.to_plane is None
        self._bands: dict[str, np.ndarray] = {}
        grids = [grid_over(area, cell_size) for area in areas]
        self.cell_size = float(np.median([grid.cell_size for grid in grids]))
        if self.is_own_grid:
            self._transform, self._shape = grids[0].geotransform, (grids[0].rows, grids[0].columns)
            return

        outline = self._frame.back(np.concatenate([ring for area in areas for ring in area.rings]))
        (west, _), (_, north), extent = outline.min(axis=0), outline.max(axis=0), np.ptp(outline, axis=0)
        middle = np.array(areas[0].geometry.centroid.coords[0])
        around = self._frame.back(middle + self.cell_size * np.array([[0, 0], [1, 0], [0, 1]]))
        steps = np.hypot(*(around[1:] - around[0]).T)
        excess = (extent / steps + 1).prod() * len(areas) / MAX_RASTER_CELLS
        if excess > 1:
            raise DataError(
                "too_many_bands",
                "The maps of all groups together would have more than {limit:,} cells. Raise CELL_SIZE to {size:.3g} "
                "or more, or map distant sites one at a time.",
                limit=MAX_RASTER_CELLS,
                size=1.1 * self.cell_size * excess**0.5,
            )
        columns, rows = np.maximum(1, np.ceil(extent / steps - 1e-6)).astype(int).tolist()
        self._transform = (float(west), float(steps[0]), 0.0, float(north), 0.0, -float(steps[1]))
        self._shape = (rows, columns)

    def paint(self, sample: Sample, values: np.ndarray, result: Kriging, mc: MonteCarlo) -> None:
        """Add a group's prediction and standard error."""
        if self.is_own_grid:
            self._bands[sample.group] = np.stack([result.prediction, result.std_error])
            return
        west, width, _, north, _, height = self._transform
        maps = np.full((2, self._shape[0] * self._shape[1]), np.nan)
        starts = range(0, maps.shape[1], _CELLS_AT_ONCE)
        for step, start in enumerate(starts):
            mc.progress.update(step / len(starts))
            cells = np.arange(start, min(start + _CELLS_AT_ONCE, maps.shape[1]))
            row, column = np.divmod(cells, self._shape[1])
            places = self._frame.forward(np.column_stack([west + width * (column + 0.5), north + height * (row + 0.5)]))
            inside = result.area.contains(places)
            if inside.any():
                found = kriging_at(sample.xy, values, result.model, places[inside], mc=mc.share(step, len(starts)))
                maps[:, cells[inside]] = found.prediction, found.std_error
        if np.isnan(maps).all():
            raise DataError(
                "no_cells",
                "With CELL_SIZE {value:g}, no cell has its middle in the study area. Use smaller cells.",
                value=self.cell_size,
            )
        self._bands[sample.group] = maps.reshape(2, *self._shape)

    @property
    def predictions(self) -> dict[str, np.ndarray]:
        return {group: maps[0] for group, maps in self._bands.items()}

    def extremes(self, index: int) -> np.ndarray:
        """The lowest and highest prediction (``index`` 0) or standard error (1) of each group."""
        return np.array([f(maps[index]) for maps in self._bands.values() for f in (np.nanmin, np.nanmax)])

    def write(self, index: int, label: str, progress: Progress, path: Path) -> None:
        rows, columns = self._shape
        options = ["COMPRESS=DEFLATE", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]
        try:
            raster = gdal.GetDriverByName("GTiff").Create(
                str(path), columns, rows, len(self._bands), gdal.GDT_Float64, options
            )
        except RuntimeError:
            raster = None
        if raster is None:
            raise OSError(path)
        try:
            raster.SetGeoTransform(self._transform)
            if self._frame.crs.isValid():
                raster.SetProjection(self._frame.crs.toWkt(self._frame.crs.WktVariant.WKT_PREFERRED_GDAL))
            step = 1 + _CELLS_AT_ONCE // columns
            for number, (group, maps) in enumerate(self._bands.items(), 1):
                band = raster.GetRasterBand(number)
                band.SetNoDataValue(NO_DATA)
                band.SetDescription(group or label)
                for top in range(0, rows, step):
                    progress.check()
                    strip = np.nan_to_num(maps[index, top : top + step], nan=NO_DATA)
                    if band.WriteRaster(0, top, columns, len(strip), strip.tobytes()) or band.FlushCache():
                        raise OSError(path)
        finally:
            # GDAL closes the file when nothing refers to it.
            band = raster = None
