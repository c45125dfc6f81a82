"""Gauges and a terrain model in the real QGIS window."""

from support.mountains import catalan_basins

from .test_window import take


def test_gauges_and_a_terrain_model_get_to_a_hyetograph(tmp_path, data):
    catalan_basins(tmp_path / "basins.gpkg")
    take("no_radar", tmp_path, AREALRAIN_DATA=str(data))
