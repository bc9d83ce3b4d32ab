"""Ripley's K for mapped individuals in any study area."""

from .scales import MAX_SCALES, as_scales, scales

__all__ = ["MAX_SCALES", "as_scales", "scales"]
