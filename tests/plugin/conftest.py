import gc

import pytest


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_iface):
    from ecopattern import classFactory

    loaded = classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    # Layers that are collected after QGIS has exited would crash Python.
    gc.collect()
    loaded.unload()
