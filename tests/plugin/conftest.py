import pytest


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_iface):
    from ecopattern import classFactory

    loaded = classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
