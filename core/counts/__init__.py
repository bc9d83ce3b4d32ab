"""Counts in sample units: making them from points, and the classical measures that ignore their locations."""

from .across_groups import Regression, Regressions, regressions
from .fits import Distribution, Fit
from .indices import Dispersion, dispersion
from .quadrats import QuadratCounts, quadrat_counts

__all__ = [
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
