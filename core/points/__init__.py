"""Ripley's K for mapped individuals in any study area."""

from .compare import Comparison, CorrectionCurves, compare_corrections
from .cross import cross_k
from .limits import MAX_CURVE_VALUES, MAX_PAIRS, MAX_POINTS, MAX_SAVED_POINTS, MAX_TOTAL_PAIRS
from .options import Correction, CrossNullModel, NullModel
from .patterns import Fingerprint, SavedPatterns, check_patterns, fingerprint, simulate_patterns
from .result import KResult, ScaleRange
from .ripley import ripley_k
from .scales import MAX_SCALES, as_scales, scales

__all__ = [
    "MAX_CURVE_VALUES",
    "MAX_PAIRS",
    "MAX_POINTS",
    "MAX_SAVED_POINTS",
    "MAX_SCALES",
    "MAX_TOTAL_PAIRS",
    "Comparison",
    "Correction",
    "CorrectionCurves",
    "CrossNullModel",
    "Fingerprint",
    "KResult",
    "NullModel",
    "SavedPatterns",
    "ScaleRange",
    "as_scales",
    "check_patterns",
    "compare_corrections",
    "cross_k",
    "fingerprint",
    "ripley_k",
    "scales",
    "simulate_patterns",
]
