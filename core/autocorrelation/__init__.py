"""Values at locations: the correlogram I(d), the variogram with the dispersal index Iz, and ordinary kriging."""

from .classes import MAX_CLASSES, Weights
from .correlograms import FEW_PAIRS, Correlogram, CorrelogramCurve, correlogram
from .directions import DEFAULT_ANGLE_TOLERANCE, DEFAULT_DIRECTIONS, MAX_DIRECTIONS, parse_directions
from .empirical import EmpiricalCurve, empirical_variogram
from .fitting import Fit
from .fourier import MAX_PERMUTED_NODES
from .interpolation import MAX_TARGETS, Kriging, Predictions, cross_validation, kriging, kriging_at
from .models import Model, VariogramModel
from .moran import MAX_SIMULATED_VALUES
from .neighbourhoods import GLOBAL_UNITS, NEIGHBOURS
from .pairs import MAX_PAIRS, MAX_PERMUTED_PAIRS
from .raster import MAX_CELLS, Grid, grid_over
from .readings import Meaning, Reading
from .sample import MAX_UNITS, MIN_UNITS
from .selection import Candidate
from .surface import VariogramMap, variogram_map
from .validation import CrossValidation
from .variograms import Variogram, VariogramCurve, variogram

__all__ = [
    "Candidate",
    "Correlogram",
    "CorrelogramCurve",
    "CrossValidation",
    "DEFAULT_ANGLE_TOLERANCE",
    "DEFAULT_DIRECTIONS",
    "EmpiricalCurve",
    "FEW_PAIRS",
    "Fit",
    "GLOBAL_UNITS",
    "Grid",
    "Kriging",
    "MAX_CELLS",
    "MAX_CLASSES",
    "MAX_DIRECTIONS",
    "MAX_PAIRS",
    "MAX_PERMUTED_NODES",
    "MAX_PERMUTED_PAIRS",
    "MAX_SIMULATED_VALUES",
    "MAX_TARGETS",
    "MAX_UNITS",
    "MIN_UNITS",
    "Meaning",
    "Model",
    "NEIGHBOURS",
    "Predictions",
    "Reading",
    "Variogram",
    "VariogramCurve",
    "VariogramMap",
    "VariogramModel",
    "Weights",
    "correlogram",
    "cross_validation",
    "empirical_variogram",
    "grid_over",
    "kriging",
    "kriging_at",
    "parse_directions",
    "variogram",
    "variogram_map",
]
