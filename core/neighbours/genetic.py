"""The binary genetic algorithm of Gao (2016), for a function of one variable."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np

POPULATION = 20
BITS = 8
MUTATION = 0.05
TOLERANCE = 1e-5
GENERATIONS = 100
CROSSOVER = 0.8

# Eight bits tell only 256 values apart, so after each epoch the interval shrinks about the best individual.
_EPOCH = 6
_SHRINK = 4
_TOP = 2**BITS - 1
_PLACES = 2 ** np.arange(BITS - 1, -1, -1)


def evolve(
    cost: Callable[[float], float],
    low: float,
    high: float,
    generator: np.random.Generator,
    good_enough: float = -np.inf,
) -> float:
    """The value from ``low`` to ``high`` with the least ``cost``.

    The search ends when the cost is under ``good_enough``, when the interval is narrower than the tolerance, or after
    the last generation.
    """
    cost = cache(cost)
    start, width = low, high - low
    genes = _random_genes(generator)
    best = low
    for generation in range(1, GENERATIONS + 1):
        values = start + width * _decode(genes)
        costs = np.array([cost(value) for value in values])
        best = min(best, float(values[costs.argmin()]), key=cost)
        if cost(best) < good_enough or width < TOLERANCE:
            break
        if generation % _EPOCH:
            genes = mutate(cross(select(genes, costs, generator), generator), generator)
        else:
            width /= _SHRINK
            start = min(max(best - width / 2, low), high - width)
            genes = _random_genes(generator)
        genes[0] = _encode((best - start) / width)
    return best


def select(genes: np.ndarray, costs: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    """Parents: each is the better of two individuals drawn at random."""
    first, second = generator.integers(len(genes), size=(2, len(genes)))
    return genes[np.where(costs[first] <= costs[second], first, second)]


def cross(parents: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    """Children: most couples swap their bits beyond a random cut."""
    mothers, fathers = parents[::2], parents[1::2]
    cut = generator.integers(1, BITS, size=(len(mothers), 1))
    swap = (np.arange(BITS) >= cut) & (generator.random(cut.shape) < CROSSOVER)
    return np.concatenate([np.where(swap, fathers, mothers), np.where(swap, mothers, fathers)])


def mutate(genes: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    """The genes with a few bits flipped."""
    return genes ^ (generator.random(genes.shape) < MUTATION)


def _random_genes(generator: np.random.Generator) -> np.ndarray:
    return generator.random((POPULATION, BITS)) < 0.5


def _decode(genes: np.ndarray) -> np.ndarray:
    """Shares of the interval. Genes are in Gray code, in which adjacent values differ by one bit."""
    return np.logical_xor.accumulate(genes, axis=1) @ _PLACES / _TOP


def _encode(share: float) -> np.ndarray:
    # The offset keeps the middle of the interval, 127.5, from being rounded either way by the last digit.
    number = min(max(int(share * _TOP + 0.49), 0), _TOP)
    return (number ^ number >> 1) & _PLACES > 0
