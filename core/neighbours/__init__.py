"""Distances to neighbours: their probability models, and the classical nearest-neighbour measures."""

from .distributions import AggregatedModel, RandomModel
from .estimators import Estimator, estimate
from .model import MAX_DISTANCES, MAX_ORDER, Curves, NeighbourModel, OrderFit, neighbour_model
from .nearest import MAX_CURVE_VALUES, DistanceFunction, NearestNeighbour, nearest_neighbour
from .search import MAX_POINTS, MAX_SIMULATED_POINTS

__all__ = [
    "MAX_CURVE_VALUES",
    "MAX_DISTANCES",
    "MAX_ORDER",
    "MAX_POINTS",
    "MAX_SIMULATED_POINTS",
    "AggregatedModel",
    "Curves",
    "DistanceFunction",
    "Estimator",
    "NearestNeighbour",
    "NeighbourModel",
    "OrderFit",
    "RandomModel",
    "estimate",
    "nearest_neighbour",
    "neighbour_model",
]
