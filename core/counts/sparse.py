"""The exact test of variance/mean, for counts so sparse that χ² rejects too often."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
from math import exp, lgamma, log, log1p

# With fewer expected pairs than this, one chance pair more moves the variance across χ²'s critical value.
_FEW_PAIRS = 5
# More pairs than this are so far beyond those few that either test rejects.
_MOST_PAIRS = 40


def exact_tails(n: int, total: int, pairs: int) -> tuple[float, float] | None:
    """The chances of at least and at most ``pairs`` pairs in one unit, among ``total`` individuals in ``n`` units.

    For a given total, the variance rises with the number of pairs. None if χ² serves.
    """
    if total >= n or total * (total - 1) / (2 * n) >= _FEW_PAIRS or pairs > _MOST_PAIRS:
        return None
    # The log of the chance that 0, 1, 2, ... individuals all fall in different units.
    log_apart = [0.0, *accumulate(log1p(-taken / n) for taken in range(total))]
    chances = [0.0] * (pairs + 1)
    for made, individuals, units, log_orderings in _shared_units(pairs, 2):
        single = total - individuals
        if single >= 0:
            log_ways = lgamma(total + 1) - lgamma(single + 1) - log_orderings
            chances[made] += exp(log_ways + log_apart[units + single] - (individuals - units) * log(n))
    return min(1.0, max(1 - sum(chances[:-1]), chances[-1])), min(1.0, sum(chances))


def _shared_units(pairs: int, count: int) -> Iterator[tuple[int, int, int, float]]:
    """Every set of units with ``count`` or more individuals each that makes at most ``pairs`` pairs.

    For each: its pairs, individuals and units, and the log of the number of orderings that leave it the same.
    """
    each = count * (count - 1) // 2
    if each > pairs:
        yield 0, 0, 0, 0.0
        return
    for made, individuals, units, log_orderings in _shared_units(pairs, count + 1):
        for m in range((pairs - made) // each + 1):
            own = lgamma(m + 1) + m * lgamma(count + 1)
            yield made + m * each, individuals + m * count, units + m, log_orderings + own
