from arealrain.core.io.tables.write import plain_rows, write_table_file
from arealrain.core.model.table import Shapes, Table, point_wkb


def test_a_csv_has_seven_digits_of_a_measure_and_all_of_a_position(tmp_path):
    numbers = [0.1 + 0.2, 10 / 3, 2, 0, float("nan"), 123456789.123, 0.000123456789]
    rows = [[number, point_wkb(5640123.456, 7.123456789)] for number in numbers]
    table = Table({"depth_mm": float}, rows, Shapes("Point", "EPSG:25832"))
    write_table_file(tmp_path / "a.csv", table, {})
    cells = [line.split(",", 1) for line in (tmp_path / "a.csv").read_text().splitlines()[1:]]
    assert " ".join(first for first, _ in cells) == "0.3 3.333333 2.0 0.0  123456800.0 0.0001234568"
    assert {place for _, place in cells} == {"5640123.456,7.123456789"}


def test_equal_values_of_other_types_keep_their_own_spelling():
    rows = [[1, 1], [1.0, True], [True, 1.0], [None, float("nan")]] * 10_000
    spelled = list(plain_rows(Table({"name": str, "mm": float}, rows)))
    assert spelled == [["1", 1.0], ["1.0", 1.0], ["True", 1.0], [None, None]] * 10_000
