"""Small catchments for tests."""

from osgeo import ogr, osr

from arealrain.core.io.tables.catchment_table import parse_catchment_table
from arealrain.core.io.tables.write import plain_rows
from arealrain.core.model.catchments import Catchments
from arealrain.core.support.earth import parse_crs
from support.builders import LOCAL_CRS, at

COLUMNS = ["catchment", "start", "end", "depth_mm"]
ABSENT = object()
"""In `series`: a period with no row at all."""


def box(left, top, right, bottom):
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def polygon_wkt(*rings):
    spelled = (",".join(f"{float(x)!r} {float(y)!r}" for x, y in [*r, r[0]]) for r in rings)
    return "POLYGON(" + ",".join(f"({ring})" for ring in spelled) + ")"


def cells_wkt(grid, *rings):
    """A polygon whose rings are given as (column, row) on a grid."""
    return polygon_wkt(*([grid.position(row, col) for col, row in ring] for ring in rings))


def catchments(crs, *wkts):
    """Catchments named c0, c1 and so on."""
    shapes = tuple(bytes(ogr.CreateGeometryFromWkt(wkt).ExportToWkb()) for wkt in wkts)
    return Catchments(tuple(f"c{i}" for i in range(len(wkts))), shapes, crs)


def series(depths, step=60, length=None, **extra):
    """From {name: depths}: periods of `length` minutes that start every `step` minutes from T0."""
    rows = [
        (
            name,
            at(i * step),
            at(i * step + (length or step)),
            depth,
            *(e[i] for e in extra.values()),
        )
        for name, values in depths.items()
        for i, depth in enumerate(values)
        if depth is not ABSENT
    ]
    return parse_catchment_table([*COLUMNS, *extra], rows, "table")


def records(table):
    """A core table as a list of dicts, with None for NULL."""
    return [dict(zip(table.columns, row)) for row in plain_rows(table, lambda time: time)]


def catchment_file(path, features, crs=LOCAL_CRS, id_type=ogr.OFTString):
    """A GeoPackage of (name, WKT) features, stored just as they are given."""
    reference = osr.SpatialReference(parse_crs(crs).to_wkt()) if crs else None
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("basins", reference, ogr.wkbUnknown)
    layer.CreateField(ogr.FieldDefn("name", id_type))
    for name, wkt in features:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField("name", name)
        if wkt:
            feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    return path
