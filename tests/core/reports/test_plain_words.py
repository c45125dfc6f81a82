import pytest

from arealrain.core.adjustment import unused_reasons
from arealrain.core.gauges.checks import codes
from arealrain.core.reports.plain_words import file_names, in_words


def test_every_reason_to_leave_a_gauge_out_has_its_words():
    named = {**vars(codes), **vars(unused_reasons)}.items()
    reasons = {value for name, value in named if name.isupper() and isinstance(value, str)}
    spelled = [in_words(f"({reason})", {}) for reason in reasons - {codes.CLOCK}]
    assert len(spelled) > 15
    assert [text for text in spelled if "_" in text] == []


def test_a_message_gets_labels_and_loses_folders_but_keeps_units_and_names():
    message = r"/tmp/x/a.csv and 'C:\Data\b.tif': 3 mm/h at ST_1 (off_grid). Set UNIT, or the CRS."
    expected = "a.csv and 'b.tif': 3 mm/h at ST_1 (off the grid). Set 'Unit', or the CRS."
    assert in_words(message, {"UNIT": "'Unit'", "CRS": "'Grid'"}) == expected


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        ("/my data/a.nc;/b.nc", "a.nc; b.nc"),
        (r"C:\My Data\x.gpkg|layername=y", "x.gpkg|layername=y"),
        ("Europe/Berlin", "Europe/Berlin"),
    ],
)
def test_a_setting_shows_files_by_name(value, shown):
    assert file_names(value) == shown
