"""Ripley's K for mapped individuals in any study area."""

from .compare import Comparison, CorrectionCurves, compare_corrections
from .cross import cross_k
from .options import Correction, CrossNullModel, NullModel
from .patterns import Fingerprint, SavedPatterns, check_patterns, fingerprint, simulate_patterns
from .result import KResult, ScaleRange
from .ripley import ripley_k
from .scales import as_scales, scales

__all__ = [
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
