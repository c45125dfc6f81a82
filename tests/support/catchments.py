"""Small catchments for tests."""

from osgeo import ogr

from arealrain.core.catchments import Catchments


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
