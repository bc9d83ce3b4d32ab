"""Spatial Analysis by Distance IndicEs (SADIE)."""

from .limaddenxu import LiMaddenXuResult, li_madden_xu, li_madden_xu_solves
from .redblue import Edf, Edfs, Flows, SadieResult, sadie
from .survey import MAX_UNITS, MAX_UNITS_TIMES_SIMULATIONS
from .transport import Solver

__all__ = [
    "MAX_UNITS",
    "MAX_UNITS_TIMES_SIMULATIONS",
    "Edf",
    "Edfs",
    "Flows",
    "LiMaddenXuResult",
    "SadieResult",
    "Solver",
    "li_madden_xu",
    "li_madden_xu_solves",
    "sadie",
]
