"""Spatial Analysis by Distance IndicEs (SADIE): for counts, for their association, and for mapped individuals."""

from .association import Association, AssociationResult, Trend, sadie_association
from .individuals import SadiePoints, sadie_points
from .limaddenxu import LiMaddenXuResult, li_madden_xu
from .redblue import SadieResult, sadie
from .transport import Solver

__all__ = [
    "Association",
    "AssociationResult",
    "LiMaddenXuResult",
    "SadiePoints",
    "SadieResult",
    "Solver",
    "Trend",
    "li_madden_xu",
    "sadie",
    "sadie_association",
    "sadie_points",
]
