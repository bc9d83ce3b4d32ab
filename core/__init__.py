"""EcoPattern's statistics: arrays in, frozen dataclasses out. No Qt, no QGIS."""
