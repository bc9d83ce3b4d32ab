"""Distances are true in any CRS."""

import numpy as np
import pytest
from osgeo import gdal, osr

from support.running import memory_layer, point_layer, refusal, run

GENERATOR = np.random.default_rng(3)
XY = np.vstack([GENERATOR.uniform(-100, 100, (56, 2)), [(-100, 20), (100, -100), (30, 100), (0, 0)]])
COUNTS = GENERATOR.poisson(np.exp(1.5 + XY[:, 0] / 100))
CORNERS = np.array([(-100, -100), (100, -100), (100, 100), (-100, 100), (-100, -100)], dtype=float)
SITES = {"equator": (32.5, 0), "north": (24.3, 61), "date line": (180, -16.8)}


def moved(xy, site, crs):
    """Metres around a site, in another CRS. The projection is not the one that the plugin uses."""
    local, target = osr.SpatialReference(), osr.SpatialReference()
    local.ImportFromProj4("+proj=tmerc +lon_0={} +lat_0={} +k=1 +datum=WGS84".format(*SITES[site]))
    target.SetFromUserInput(crs)
    target.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(local, target).TransformPoints(xy.tolist()))[:, :2]


def polygon(corners, crs=""):
    return memory_layer(
        "Polygon", ["POLYGON((" + ", ".join(f"{x!r} {y!r}" for x, y in corners.tolist()) + "))"], crs, id=[1]
    )


def statistics(points, area):
    common = {"INPUT": points, "STUDY_AREA": area, "FIELD": "count", "SIMULATIONS": 49}
    sadie, nearest, variogram = (run(name, **common) for name in ("sadie", "nearestneighbour", "variogram"))
    k = run("ripleyk", "OUTPUT", **common, R_MAX=45, R_STEP=15, CORRECTION=6)
    found = [sadie["D"], sadie["IA"], sadie["DELTA"], nearest["N"], nearest["CE_DONNEL"], variogram["CV_RMSE"]]
    return [*found, *k.column("k"), *k.column("k_mean")]


@pytest.fixture(scope="module")
def in_metres():
    return pytest.approx(statistics(point_layer(XY, count=COUNTS), polygon(CORNERS)), rel=1e-3)


@pytest.mark.parametrize("site", SITES)
@pytest.mark.parametrize(("crs", "area_crs"), [("EPSG:4326",) * 2, ("EPSG:3857",) * 2, ("EPSG:3857", "EPSG:4326")])
def test_the_same_statistics_as_in_metres(site, crs, area_crs, in_metres):
    points = point_layer(moved(XY, site, crs), crs, count=COUNTS)
    assert statistics(points, polygon(moved(CORNERS, site, area_crs), area_crs)) == in_metres


def test_a_table_of_longitudes_and_latitudes(in_metres, tmp_path):
    rows = [f"{y:.9f},{x:.9f},{count}" for (x, y), count in zip(moved(XY, "north", "EPSG:4326"), COUNTS)]
    (tmp_path / "t.csv").write_text("\n".join(["纬度,经度,count", *rows]), encoding="utf-8")
    assert statistics(tmp_path / "t.csv", polygon(moved(CORNERS, "north", "EPSG:32635"), "EPSG:32635")) == in_metres


@pytest.mark.parametrize("site", ["north", "date line"])
def test_layers_come_back_in_the_input_crs(site, tmp_path):
    points = point_layer(moved(XY, site, "EPSG:4326"), "EPSG:4326", count=COUNTS)
    result = run("sadie", "CONTOURS", "FLOWS", "OUTPUT", INPUT=points, FIELD="count", SIMULATIONS=9)
    for name in ("CONTOURS", "FLOWS"):
        layer = result.layer(name)
        assert layer.crs().authid() == "EPSG:4326"
        assert layer.extent().width() < 0.01
        assert abs(layer.extent().center().x()) == pytest.approx(SITES[site][0], abs=1e-3)

    here, there = (
        gdal.Open(run("kriging", INPUT=layer, FIELD="count", MODEL=4, CELL_SIZE=10, OUTPUT=tmp_path / name)["OUTPUT"])
        for layer, name in ((point_layer(XY, count=COUNTS), "plain.tif"), (points, "degrees.tif"))
    )
    assert there.GetSpatialRef().IsGeographic()
    means = [each.GetRasterBand(1).ComputeStatistics(False)[2] for each in (here, there)]
    assert means[1] == pytest.approx(means[0], rel=0.01)


def test_feet_stay_feet():
    feet = point_layer(XY + (6_500_000, 1_900_000), "EPSG:2229", count=COUNTS)
    result = run("sadie", "REPORT", INPUT=feet, FIELD="count", SIMULATIONS=9)
    assert result["D"] == pytest.approx(run("sadie", INPUT=point_layer(XY, count=COUNTS), FIELD="count")["D"])
    assert "Units: feet" in result.report


def test_a_country_is_analysed_with_its_distortion():
    result = run(
        "sadie", INPUT=point_layer(XY / 8 + (105, 35), "EPSG:4326", count=COUNTS), FIELD="count", SIMULATIONS=9
    )
    # The farthest corner is 1,850 km from the middle, which is 0.29 radians; 0.29 / sin(0.29) is 1.014.
    assert "distorted by up to 1.4%" in result.warnings


@pytest.mark.parametrize("xy", [XY + 100, (XY + 100) / 4, (XY + 110) / 4 * (1, -1)])
def test_plot_coordinates_labelled_as_degrees(xy):
    layer = point_layer(xy, "EPSG:4326", count=COUNTS)
    message = refusal("sadie", INPUT=layer, FIELD="count")
    assert "set UNITS to 1" in message
    assert "set UNITS to 2" in message
    plain = run("sadie", INPUT=point_layer(xy, count=COUNTS), FIELD="count", SIMULATIONS=9)
    assert run("sadie", INPUT=layer, FIELD="count", UNITS=1, SIMULATIONS=9)["D"] == plain["D"]
    assert "degrees" not in plain.warnings


def test_degrees_without_a_label():
    layer = point_layer(moved(XY, "north", "EPSG:4326"), count=COUNTS)
    assert "look like longitude and latitude" in run("sadie", INPUT=layer, FIELD="count", SIMULATIONS=9).warnings
    stated = run("sadie", INPUT=layer, FIELD="count", UNITS=2, SIMULATIONS=9)
    assert stated["D"] == pytest.approx(run("sadie", INPUT=point_layer(XY, count=COUNTS), FIELD="count")["D"], rel=1e-5)


def test_a_layer_without_a_crs_has_none_after_saving(tmp_path):
    cells = run("quadratcounts", INPUT=point_layer(XY + 100), CELL_SIZE=50, OUTPUT=tmp_path / "cells.gpkg")
    assert "Units: map units" in run("sadie", INPUT=cells["OUTPUT"], FIELD="count", SIMULATIONS=9).log
