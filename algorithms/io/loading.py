"""Giving an output its style and name, both in its file and when QGIS loads it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRasterRenderer,
    QgsVectorLayer,
)

from .. import compat


def _apply(renderer: Any, layer: Any) -> None:
    copy = renderer.clone()
    if isinstance(renderer, QgsRasterRenderer):
        # A copy loses the ends of the legend.
        copy.setClassificationMin(renderer.classificationMin())
        copy.setClassificationMax(renderer.classificationMax())
    layer.setRenderer(copy)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, renderer: Any) -> None:
        super().__init__()
        self._renderer = renderer

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        _apply(self._renderer, layer)
        layer.triggerRepaint()
        waiting.discard(self)


# QGIS owns a post-processor, but without a reference here its Python half is collected before it runs.
waiting: set[_Styler] = set()


def present(context: Any, identifier: str, renderer: Any, default_name: str, name: str) -> list[Path]:
    """Style and name the output ``identifier``. Returns the style files that were written beside it."""
    if context.willLoadLayerOnCompletion(identifier):
        details = context.layerToLoadOnCompletionDetails(identifier)
        # A name that the user chose, as in a model, stays.
        if details.name in ("", default_name):
            details.name, details.forceName = name, True
        if renderer is not None:
            styler = _Styler(renderer)
            waiting.add(styler)
            details.setPostProcessor(styler)
    if renderer is None:
        return []
    held = QgsProcessingUtils.mapLayerFromString(identifier, context, False)
    if held is not None and held.providerType() == "memory":
        _apply(renderer, held)
        return []
    return _save(identifier, renderer, default_name)


def _save(identifier: str, renderer: Any, name: str) -> list[Path]:
    path = Path(identifier.split("|")[0])
    if not path.is_file():
        return []
    is_raster = isinstance(renderer, QgsRasterRenderer)
    layer = QgsRasterLayer(identifier, name, "gdal") if is_raster else QgsVectorLayer(identifier, name, "ogr")
    if not (layer.isValid() and layer.isSpatial()):
        return []
    _apply(renderer, layer)
    if path.suffix.lower() == ".gpkg" and not is_raster:
        compat.save_style_in_database(layer, name)
        return []
    layer.saveNamedStyle(str(path.with_suffix(".qml")))
    return [path.with_suffix(".qml"), path.with_name(path.name + ".aux.xml")]
