"""EcoPattern: spatial pattern analysis for ecologists.

This folder is a QGIS plugin. Its ``core`` package also works without QGIS, so nothing is imported here.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin import EcoPatternPlugin

    return EcoPatternPlugin(iface)
