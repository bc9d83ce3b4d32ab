"""Values at locations: the correlogram I(d), the variogram with the dispersal index Iz, and ordinary kriging."""

from .classes import Weights
from .correlograms import FEW_PAIRS, Correlogram, CorrelogramCurve, correlogram
from .directions import DEFAULT_ANGLE_TOLERANCE, DEFAULT_DIRECTIONS, parse_directions
from .empirical import EmpiricalCurve, empirical_variogram
from .fitting import Fit
from .interpolation import Kriging, Predictions, cross_validation, kriging, kriging_at
from .models import Model, VariogramModel
from .neighbourhoods import GLOBAL_UNITS, NEIGHBOURS
from .raster import Grid, grid_over
from .readings import Meaning, Reading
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
