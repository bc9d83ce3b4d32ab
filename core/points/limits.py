"""Limits on the work of a K analysis, which depends on the scales as well as the points."""

from __future__ import annotations

from ..messages import DataError

# Pairs of points within the largest r: in one pattern, and in the data and all simulations together.
MAX_PAIRS = 5 * 10**9
MAX_TOTAL_PAIRS = 10**13
# Simulations times scales.
MAX_CURVE_VALUES = 5_000_000


def require_few_values(simulations: int, scales: int) -> None:
    if simulations * scales > MAX_CURVE_VALUES:
        raise DataError(
            "too_many_simulations",
            "{simulations:,} simulations at {scales:,} distances give more than {limit:,} values. Lower SIMULATIONS, "
            "or raise R_STEP.",
            simulations=simulations,
            scales=scales,
            limit=MAX_CURVE_VALUES,
        )


def require_few_pairs(pairs: float, simulations: int) -> None:
    limit = min(MAX_PAIRS, MAX_TOTAL_PAIRS // (1 + simulations))
    if pairs > limit:
        raise DataError(
            "too_many_pairs",
            "About {pairs:,.0f} pairs of points lie within R_MAX, where the limit with {simulations:,} simulations is "
            "{limit:,}. Lower R_MAX, or analyse part of the area.",
            pairs=pairs,
            simulations=simulations,
            limit=limit,
        )
