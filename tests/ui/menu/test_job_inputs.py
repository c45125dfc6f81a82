"""What the main dialog starts with."""

from qgis.core import QgsRasterLayer, QgsVectorLayer

from arealrain.ui.menu.job_inputs import job_inputs


def add(project, path, kind=QgsVectorLayer):
    layer = project.addMapLayer(kind(str(path)))
    assert layer is not None and layer.isValid()
    return layer.id()


def test_real_files_that_were_dragged_in(project, data):
    radar = add(project, f'NETCDF:"{data}/gothenburg/openmrg_rad_8d.nc":R', QgsRasterLayer)
    file = data / "gothenburg" / "openmrg_municp_gauge_8d.nc"
    add(project, f'NETCDF:"{file}":rainfall_amount', QgsRasterLayer)
    mulde = add(project, data / "catchments" / "freiberger_mulde.shp")
    expected = {"RADAR": radar, "GAUGES_FILE": str(file), "CATCHMENTS": mulde, "ID_FIELD": "NAME"}
    assert job_inputs() == expected


def test_a_table_goes_as_its_file_unless_it_is_filtered(project, tmp_path):
    (tmp_path / "g.csv").write_text("station,lon,lat,time,rain\nA,7,51,2024-06-01 13:00,1\n")
    table = add(project, tmp_path / "g.csv")
    assert job_inputs() == {"GAUGES_FILE": str(tmp_path / "g.csv")}
    project.mapLayer(table).setSubsetString("station = 'A'")
    assert job_inputs() == {"GAUGES_READINGS": table}


def test_readings_without_positions_go_with_the_stations(project, tmp_path):
    (tmp_path / "g.csv").write_text("station,time,rain\nA,2024-06-01 13:00,1\n")
    table, points = add(project, tmp_path / "g.csv"), "Point?crs=EPSG:4326&field=station:string"
    stations = project.addMapLayer(QgsVectorLayer(points, "stations", "memory")).id()
    assert job_inputs() == {"GAUGES": stations, "GAUGES_READINGS": table}


def test_a_terrain_model_is_not_taken_for_radar(project, data):
    add(project, next((data / "terrain").glob("*.tif")), QgsRasterLayer)
    assert job_inputs() == {}
