"""Distances to neighbours: their probability models, and the classical nearest-neighbour measures."""

from .distributions import AggregatedModel, RandomModel
from .estimators import Estimator
from .model import Curves, NeighbourModel, OrderFit, neighbour_model
from .nearest import DistanceFunction, NearestNeighbour, nearest_neighbour

__all__ = [
    "AggregatedModel",
    "Curves",
    "DistanceFunction",
    "Estimator",
    "NearestNeighbour",
    "NeighbourModel",
    "OrderFit",
    "RandomModel",
    "nearest_neighbour",
    "neighbour_model",
]
