"""Values at locations: the correlogram I(d), the variogram with the dispersal index Iz, and ordinary kriging."""

from .classes import Weights
from .correlograms import Correlogram, CorrelogramCurve, correlogram
from .fitting import Fit
from .interpolation import Kriging, kriging
from .models import Model, VariogramModel
from .raster import Grid
from .readings import Meaning, Reading
from .selection import Candidate
from .validation import CrossValidation
from .variograms import Variogram, VariogramCurve, variogram

__all__ = [
    "Candidate",
    "Correlogram",
    "CorrelogramCurve",
    "CrossValidation",
    "Fit",
    "Grid",
    "Kriging",
    "Meaning",
    "Model",
    "Reading",
    "Variogram",
    "VariogramCurve",
    "VariogramModel",
    "Weights",
    "correlogram",
    "kriging",
    "variogram",
]
