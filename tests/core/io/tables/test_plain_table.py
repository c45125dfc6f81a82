import csv

import pytest

from arealrain.core.io.tables.plain_table import csv_rows


@pytest.mark.parametrize("odd", [["a", "b", "c"], ['x,"y"\nz', "b", "c"], ["short"], []])
def test_a_long_csv_gives_the_cells_that_were_written(tmp_path, odd):
    rows = [[f"name{n}", "-", str(n)] for n in range(9000)]
    rows.insert(6000, odd)
    with (tmp_path / "t.csv").open("w", newline="", encoding="utf-8-sig") as file:
        csv.writer(file).writerows(rows)
    found = [(first, last.strip()) for first, last in csv_rows(tmp_path / "t.csv", [0, 2])]
    assert found == [(row[0], "".join(row[2:])) for row in rows if row]
