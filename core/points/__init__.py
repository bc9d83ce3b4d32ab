"""Ripley's K for mapped individuals in any study area."""

from .compare import Comparison, CorrectionCurves, compare_corrections
from .cross import cross_k
from .options import Correction, CrossNullModel, NullModel
from .patterns import SavedPatterns, simulate_patterns
from .result import KResult, ScaleRange
from .ripley import ripley_k

__all__ = [
    "Comparison",
    "Correction",
    "CorrectionCurves",
    "CrossNullModel",
    "KResult",
    "NullModel",
    "SavedPatterns",
    "ScaleRange",
    "compare_corrections",
    "cross_k",
    "ripley_k",
    "simulate_patterns",
]
