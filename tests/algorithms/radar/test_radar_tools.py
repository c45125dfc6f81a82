from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from arealrain.core.model.quantities import Quantity
from arealrain.core.radar.chain import prepare
from arealrain.core.validation.simulation.polar import PolarRadar
from arealrain.core.validation.simulation.settings import StormSettings
from arealrain.core.validation.simulation.storm import simulate
from support.builders import at, grid, open_stack, stack_file
from support.qgis_session import rows
from support.sweeps import scan, sweep

STORM = simulate(StormSettings(size_km=60, hours=2, scan_minutes=30, stratiform_mm_h=0))
RADAR = PolarRadar(STORM)


def values(path):
    return np.array([one.values for one in open_stack(path)])


@pytest.fixture(scope="module")
def polar(tmp_path_factory):
    return stack_file(tmp_path_factory.mktemp("polar") / "scans.tif", RADAR.scans)


@pytest.fixture
def even(tmp_path):
    """Three gridded scans of 40 dBZ, five minutes apart."""
    return stack_file(tmp_path / "even.tif", [scan(40, grid(8, 8), m) for m in (0, 5, 10)])


def test_the_single_tool_equals_the_chain_on_a_grid(run_tool, tmp_path):
    made = run_tool("rainrate", INPUT=stack_file(tmp_path / "dbz.tif", STORM.radar))
    assert open_stack(made["OUTPUT"]).quantity is Quantity.RATE
    np.testing.assert_array_equal(
        values(made["OUTPUT"]), [f.values for f in prepare(STORM.radar).rain]
    )


@pytest.mark.parametrize(
    ("law", "rate"),
    [({"ZR_LAW": 1}, 8.365), ({"ZR_A": 100, "ZR_B": 2}, 10), ({"HAIL_CAP_DBZ": 30}, 2.734)],
)
def test_the_law_can_be_chosen(run_tool, even, law, rate):
    assert values(run_tool("rainrate", INPUT=even, **law)["OUTPUT"]) == pytest.approx(rate, 1e-3)


def test_the_single_tools_equal_the_chain_on_polar_scans(run_tool, polar, tmp_path):
    dry = stack_file(tmp_path / "dry.tif", RADAR.dry_scans)
    faults = {
        "CLUTTER_MAP": run_tool("buildcluttermap", INPUT=dry)["OUTPUT"],
        "BLOCKED_SECTORS": str(RADAR.blocked),
    }
    made = run_tool("removeclutter", INPUT=polar, OUTPUT_REMOVED=tmp_path / "codes.tif", **faults)
    codes = values(tmp_path / "codes.tif")[-1]
    np.testing.assert_array_equal(codes == 1, (RADAR.clutter > 0) & (codes != 2))
    for tool in ("correctattenuation", "rainrate", "polartogrid"):
        made = run_tool(tool, INPUT=made["OUTPUT"])
    whole = run_tool("rainratebytype", INPUT=polar, RAIN_TYPE=1, **faults)
    np.testing.assert_array_equal(values(made["OUTPUT"]), values(whole["OUTPUT"]))


def test_path_attenuation_and_capped_rays_are_outputs(run_tool, tmp_path):
    source = stack_file(tmp_path / "core.tif", [scan([[20] * 9, [60] * 9])])
    made = run_tool(
        "correctattenuation",
        INPUT=source,
        OUTPUT_ATTENUATION=tmp_path / "path.tif",
        OUTPUT_CAPPED=tmp_path / "rays.gpkg",
    )
    np.testing.assert_allclose(
        values(made["OUTPUT"]) - values(source), values(tmp_path / "path.tif"), atol=1e-5
    )
    # At the hail cap a gate takes 3.18 dB, so the fifth is the first with 10 dB in front of it.
    [row] = rows(made["OUTPUT_CAPPED"])
    assert (row["end"], row["azimuth_deg"], row["range_km"]) == (at(0), 270, 4.5)


def test_power_becomes_reflectivity(run_tool, tmp_path):
    on = sweep(2, 1, gate_m=20_000, wavelength_cm=None)
    source = stack_file(tmp_path / "power.tif", [scan(-70, on, quantity=Quantity.POWER)])
    radar = {"WAVELENGTH_CM": 5.3, "GAIN_DB": 39.1}
    made = run_tool("powertoreflectivity", INPUT=source, GAS_ABSORPTION=False, **radar)
    assert values(made["OUTPUT"]) == pytest.approx(-70 + 77.3 - 6.02 - 2 + 20, abs=0.05)
    assert open_stack(made["OUTPUT"]).geometry == replace(on, wavelength_cm=5.3)


def test_the_grid_can_be_chosen(run_tool, polar):
    crs = QgsCoordinateReferenceSystem("EPSG:3035")
    made = run_tool("polartogrid", INPUT=polar, GRID_CRS=crs, CELL_SIZE_M=2000)
    cells = open_stack(made["OUTPUT"]).grid
    assert cells.dx == 2000 and "LAEA Europe" in cells.crs


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_the_table_of_types_serves_as_a_manual_table(run_tool, polar, tmp_path, ending):
    table = run_tool("classifyraintype", INPUT=polar, OUTPUT=tmp_path / f"t.{ending}")["OUTPUT"]
    assert [row["rain_type"] for row in rows(table)][:3] == ["convective"] * 3
    assert all(row["coefficient"] < -0.193 for row in rows(table)[:3])
    automatic = run_tool("rainratebytype", INPUT=polar)
    manual = run_tool("rainratebytype", INPUT=polar, RAIN_TYPE=3, RAIN_TYPE_TABLE=table)
    np.testing.assert_array_equal(values(manual["OUTPUT"]), values(automatic["OUTPUT"]))


@pytest.mark.parametrize(
    ("row", "rates"),
    [
        ("2024-06-01T14:00+02:00,2024-06-01 12:05,Convective", [11.531, 8.365, 11.531]),
        ("2024-06-01,2024-06-01,convective", [8.365] * 3),
    ],
)
def test_a_written_table_overrides_the_class(run_tool, even, tmp_path, row, rates):
    (tmp_path / "t.csv").write_text(f"Start,End,Rain_Type\n{row}\n,,\n")
    made = run_tool("rainratebytype", INPUT=even, RAIN_TYPE_TABLE=tmp_path / "t.csv")
    assert values(made["OUTPUT"])[:, 0, 0] == pytest.approx(rates, abs=1e-3)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("from,to\n1,2", "needs the columns start, end, rain_type"),
        ("start,end,rain_type\n01/06/2024,02/06/2024,convective", "Row 1"),
        ("start,end,rain_type\n2024-06-03,2024-06-01,convective", "start first"),
        ("start,end,rain_type\n2024-06-01,2024-06-01,showery", "showery"),
        ("start,end,rain_type", "no rows"),
    ],
)
def test_an_unclear_table_is_refused(run_tool, even, tmp_path, content, message):
    (tmp_path / "t.csv").write_text(content + "\n")
    with pytest.raises(QgsProcessingException, match=message):
        run_tool("classifyraintype", INPUT=even, RAIN_TYPE_TABLE=tmp_path / "t.csv")


def test_rain_free_times_can_be_named(run_tool, even, tmp_path):
    (tmp_path / "t.csv").write_text("start,end\n2024-06-01T12:05Z,2024-06-01T12:10Z\n")
    made = run_tool("buildcluttermap", INPUT=even, DRY_TABLE=tmp_path / "t.csv")
    assert "2 rain-free scans" in made.log and (values(made["OUTPUT"]) == 1).all()


@pytest.mark.parametrize(
    ("tool", "on", "parameters", "message"),
    [
        ("polartogrid", grid(4, 4), {}, "polar sweeps"),
        ("polartogrid", sweep(), {"CELL_SIZE_M": 1}, "CELL_SIZE_M"),
        ("correctattenuation", grid(4, 4), {}, "polar sweeps"),
        ("correctattenuation", sweep(wavelength_cm=None), {}, "BAND"),
        ("removeclutter", sweep(), {}, "nothing to remove"),
        ("removeclutter", grid(4, 4), {"BLOCKED_SECTORS": "1-2"}, "polar sweeps"),
        ("powertoreflectivity", sweep(), {}, "power"),
    ],
)
def test_the_wrong_input_is_explained(run_tool, tmp_path, tool, on, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run_tool(tool, INPUT=stack_file(tmp_path / "in.tif", [scan(20, on)]), **parameters)


@pytest.mark.parametrize("ending", ["tif", "nc"])
def test_gridded_totals_remember_their_radars_for_the_mosaic(run_tool, tmp_path, ending):
    totals = []
    for rate, lat in ((1, 50), (3, 50.2)):
        scans = [scan(rate, sweep(lat=lat), m, Quantity.RATE) for m in range(0, 61, 20)]
        made = run_tool("polartogrid", INPUT=stack_file(tmp_path / f"{rate}.tif", scans))
        total = tmp_path / f"total{rate}.{ending}"
        totals.append(run_tool("accumulate", INPUT=made["OUTPUT"], OUTPUT=total)["OUTPUT"])
    [joined] = open_stack(run_tool("mosaic", INPUT=totals)["OUTPUT"])
    sites = joined.grid.locate([10, 10], [50, 50.2], "EPSG:4326")
    assert joined.grid.sample(joined.values, *sites) == pytest.approx([1, 3], abs=0.02)


def test_attenuation_is_removed_from_the_sample_with_its_clutter_left_in(run_tool, tmp_path):
    radar = PolarRadar(simulate(StormSettings()))
    scans = list(radar.scans.load(range(0, len(radar.scans), 8)))
    source = stack_file(tmp_path / "sample.tif", scans)
    measured = values(source)
    added = values(run_tool("correctattenuation", INPUT=source)["OUTPUT"]) - measured
    loss = np.array([radar.path_loss_db(one.period.end) for one in scans])
    counted = (loss < 10) & (measured > -32)
    assert np.abs(added - loss)[counted].sum() < 0.1 * loss[counted].sum()
