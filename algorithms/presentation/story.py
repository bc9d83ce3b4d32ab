"""What an analysis has to tell, before it is laid out as a report."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..io.specs import Block, Column, TableOutput
from ..translation import tr


@dataclass(frozen=True)
class Setting:
    """What every story needs to know of the run. ``unit`` is that of distance."""

    unit: str
    significance: float
    simulations: int


@dataclass(frozen=True)
class Chart:
    """``draw`` fills a matplotlib Figure of ``size`` inches; it is called only if figures were asked for."""

    name: str
    group: str
    caption: str
    draw: Callable[[Any], None]
    size: tuple[float, float] = (6.5, 3.8)


@dataclass(frozen=True)
class Listing:
    """A table of the report."""

    title: str
    columns: Sequence[Column]
    blocks: Sequence[Block]


@dataclass
class Story:
    """``findings`` pair a group with its finding in plain words. ``cites`` are keys of `citations.WORKS`."""

    methods: str
    cites: Sequence[str]
    findings: list[tuple[str, str]] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)

    def with_tables(self, *tables: tuple[TableOutput, Sequence[Block]]) -> Story:
        self.listings += [Listing(tr(output.label), output.columns, blocks) for output, blocks in tables]
        return self
