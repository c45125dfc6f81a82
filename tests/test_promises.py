"""What users' models, scripts and stored data rely on. Never rewrite the stored stacks."""

from datetime import datetime, timezone

import numpy as np
import pyproj
import pytest
from osgeo import gdal

from arealrain import core
from arealrain.core.model.sweep import Sweep
from arealrain.core.version import VERSION
from support import promises

RECORD = promises.recorded()
VALUES = np.array([[[0, 1.5, 2], [3, np.nan, 5]], [[6, 7, 8], [9, 10, 0.25]]])
NOON, ONE, TWO = (datetime(2024, 6, 1, hour, tzinfo=timezone.utc) for hour in (12, 13, 14))


def test_every_recorded_name_stays_or_is_in_the_changelog(qgis, tmp_path):
    now = promises.tool_names() | promises.core_names() | promises.table_columns(tmp_path)
    assert "INPUT raster" in RECORD["parameters of merge"]
    assert list(promises.broken(RECORD, now, promises.announced())) == []


@pytest.mark.parametrize(
    ("heading", "now", "kept"),
    [
        ("parameters of x", ["new", "a", "b"], True),
        ("parameters of x", ["a", "renamed"], False),
        ("parameters of x", None, False),
        ("choices of x", ["a", "b", "new"], True),
        ("choices of x", ["b", "a"], False),
        ("columns of x", ["a", "new", "b"], False),
        ("columns of x", ["a"], False),
        ("needs of x", ["a"], True),
        ("needs of x", ["a", "b", "new"], False),
    ],
)
def test_only_additions_keep_a_promise(heading, now, kept):
    assert any(promises.broken({heading: ["a", "b"]}, {heading: now})) != kept


@pytest.mark.parametrize(
    ("heading", "now", "named", "kept"),
    [
        ("parameters of x", ["b int"], "a", True),
        ("parameters of x", ["b int"], "b", False),
        ("parameters of x", None, "x", True),
        ("parameters of x", None, "a", False),
        ("fields of core X", None, "core", False),
        ("columns of x OUTPUT", ["b int", "new int", "a int"], "a", True),
        ("columns of x OUTPUT", ["a int", "new int", "b int"], "new", False),
        ("columns of x OUTPUT", ["a int", "new int", "b int"], "a", False),
    ],
)
def test_a_break_must_be_named_in_the_changelog(heading, now, named, kept):
    assert any(promises.broken({heading: ["a int", "b int"]}, {heading: now}, {named})) != kept


def test_only_the_backticks_of_this_release_announce_a_break(tmp_path):
    page = tmp_path / "CHANGELOG.md"
    page.write_text(f"# `a`\n\n## {VERSION}\n`core.B` and C\n\n### Breaks\n`D`\n\n## 1.0.0\n`E`\n")
    assert promises.announced(page) == {"core.B", "B", "D"}


@pytest.mark.parametrize("name", ["grid.tif", "grid.nc"])
def test_a_stored_grid_stack_reads_as_it_was_written(name):
    stack = core.open_radar([promises.FOLDER / name])
    grid = stack.grid
    assert stack.quantity is core.Quantity.DEPTH
    assert list(stack.periods) == [core.Period(NOON, ONE), core.Period(ONE, TWO)]
    assert (grid.left, grid.top, grid.dx, grid.dy) == (400_000, 5_650_000, 1000, 1000)
    assert pyproj.CRS(grid.crs).to_epsg() == 25832
    assert [field.tags["flag"] for field in stack] == ["ok", "ok"]
    np.testing.assert_array_equal([field.values for field in stack], VALUES)


@pytest.mark.parametrize("name", ["polar.tif", "polar.nc"])
def test_a_stored_polar_stack_reads_as_it_was_written(name):
    stack = core.open_radar([promises.FOLDER / name])
    assert stack.quantity is core.Quantity.REFLECTIVITY
    assert list(stack.periods) == [core.Period(NOON, NOON), core.Period(ONE, ONE)]
    assert stack.geometry == Sweep(7.5, 51, 120, 0.5, 2, 3, 250, 100, 10, 5.3, "Stored")
    np.testing.assert_array_equal([field.values for field in stack], VALUES)


@pytest.mark.parametrize("name", ["grid.tif", "polar.tif"])
def test_a_stack_written_today_has_the_stored_metadata(run_tool, name):
    stored = gdal.Open(str(promises.FOLDER / name))
    today = gdal.Open(run_tool("importradar", INPUT=promises.FOLDER / name)["OUTPUT"])
    assert stored.GetMetadataItem("arealrain_format") == "1"
    for old, new in (stored, today), (stored.GetRasterBand(2), today.GetRasterBand(2)):
        assert old.GetMetadata().items() <= new.GetMetadata().items()
