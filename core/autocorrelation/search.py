"""Choosing the quicker of the two ways to sum over pairs."""

from __future__ import annotations

from typing import Union

from .fourier import FourierSearch
from .lattice import find_lattice
from .pairs import PairSearch
from .sample import Sample

Search = Union[PairSearch, FourierSearch]

# A lattice node costs the transforms about as much as this many pairs cost the pair search.
_PAIRS_PER_NODE = 100


def search_for(sample: Sample) -> Search:
    pairs = len(sample) ** 2 / 2
    lattice = find_lattice(sample) if pairs > _PAIRS_PER_NODE * len(sample) else None
    if lattice is not None and pairs > _PAIRS_PER_NODE * lattice.shape[0] * lattice.shape[1]:
        return FourierSearch(lattice)
    return PairSearch(sample.xy)
