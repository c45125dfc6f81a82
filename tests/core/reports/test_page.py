import pytest

from arealrain.core.reports import plots
from arealrain.core.reports.page import Page, number


def test_every_text_is_escaped():
    name = '"><b>&'
    page = Page(name, [name, name])
    page.heading(name)
    page.note(name)
    page.table([name], [[name]])
    page.figure(plots.bars(["a"], {"b": [1]}), name)
    assert "<b>" not in page.html()
    assert page.html().count("&quot;&gt;&lt;b&gt;&amp;") == 10


@pytest.mark.parametrize("name", [r"_$\nope$", r"a\$b$^$"])
def test_a_name_is_never_read_as_maths_nor_dropped_from_a_legend(name):
    figure = plots.curves([1, 2], {name: [1, 2]}, name)
    figure.canvas.draw()
    [shown] = figure.axes[0].get_legend().get_texts()
    assert shown.get_text().replace("\\$", "$") == f" {name}"


@pytest.mark.parametrize(
    "value, shown", [(float("nan"), "\N{EN DASH}"), (-0.001, "0%"), (-1, "-100%")]
)
def test_numbers_show_no_nan_and_no_negative_zero(value, shown):
    assert number(value, ".0%") == shown


def test_a_long_table_says_that_it_is_cut():
    page = Page("", [""])
    page.table(["n"], [[f"row{n}"] for n in range(5)], most=2)
    assert "row1" in page.html() and "row2" not in page.html()
    assert "The first 2 of 5 rows." in page.html()
