"""Counts in sample units: making them from points, and the classical measures that ignore their locations."""

from .across_groups import Regression, Regressions, regressions
from .fits import MAX_FITTED_COUNT, Distribution, Fit
from .indices import MAX_UNITS, Dispersion, dispersion
from .quadrats import MAX_CELLS, QuadratCounts, quadrat_counts

__all__ = [
    "MAX_CELLS",
    "MAX_FITTED_COUNT",
    "MAX_UNITS",
    "Dispersion",
    "Distribution",
    "Fit",
    "QuadratCounts",
    "Regression",
    "Regressions",
    "dispersion",
    "quadrat_counts",
    "regressions",
]
