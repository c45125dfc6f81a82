import base64
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsNetworkAccessManager,
    QgsProcessingException,
    QgsRectangle,
    QgsSettings,
    QgsVectorLayer,
)

from arealrain.core.io.download import iem
from arealrain.core.io.download.declarations import utc
from support.qgis_session import rows
from support.services import HOUR, running, storm_basin

END = utc(2021, 8, 23, 8, 50)


@pytest.fixture
def given(services, tmp_path):
    services.radar_mm = services.add_storm("RW", END - HOUR, END)
    times = {"START": "2021-08-23T07:50:00", "END": "2021-08-23T08:50:00"}
    return {"CATCHMENTS": storm_basin(tmp_path, "RW"), "FOLDER": tmp_path / "data", **times}


def test_its_outputs_go_straight_into_the_main_job(run_tool, services, given):
    listed = run_tool("download", **given, LIST_ONLY=True)
    assert "RADOLAN RW" in listed.log and not services.fetched(".tar")
    with pytest.raises(QgsProcessingException, match="This download is 1 MB"):
        run_tool("download", **given, MAX_MB=0.1)
    got = run_tool("download", **given)
    files = {"FOLDER": got["OUTPUT_RADAR"], "GAUGES_FILE": got["OUTPUT_GAUGES"]}
    job = run_tool("radartocatchments", **files, CATCHMENTS=given["CATCHMENTS"], OFFSET=50)
    [row] = rows(job["OUTPUT_TABLE"])
    assert row["radar_mm"] == pytest.approx(services.radar_mm, 0.01)
    assert row["depth_mm"] == pytest.approx(1.5 * services.radar_mm, 0.1)
    assert job.log.count("CC BY 4.0") == 2 and "adjusted this radar" in job.log


@pytest.fixture
def proxy(qgis, data, services):
    """A second server of ours, which QGIS is told to go through with a login."""

    def use(**values):
        for key, value in values.items():
            QgsSettings().setValue(f"proxy/{key}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()

    with running(data) as server:
        server.files, server.use = services.files, use
        use(proxyEnabled=True, proxyType="HttpProxy", proxyHost="127.0.0.1")
        use(proxyPort=server.server_port, proxyUser="me", proxyPassword="p@ss:w/rd")
        yield server
        QgsSettings().remove("proxy")
        use()


def test_the_proxy_of_qgis_and_its_exclusions_hold(run_tool, services, given, proxy):
    run_tool("download", **given)
    assert proxy.fetched(".tar")[0].startswith(services.address) and not services.asked
    assert set(proxy.logins) == {f"Basic {base64.b64encode(b'me:p@ss:w/rd').decode()}"}
    proxy.asked.clear()
    proxy.use(noProxyUrls=[services.address])
    run_tool("download", **given)
    assert services.asked and not proxy.asked


def test_each_state_s_box_holds_that_state_on_the_world_map_of_qgis(qgis):
    file = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    states = QgsVectorLayer(f"{file}|layername=states_provinces")
    by_name = (
        "AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH "
        "NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY"
    )
    found = sorted(states.getFeatures("iso_a2 = 'US'"), key=lambda state: state["name"])
    shapes = {name: one.geometry().boundingBox() for name, one in zip(by_name.split(), found)}
    boxes = {name: QgsRectangle(*box) for name, box in iem.state_boxes().items()}
    assert shapes.keys() - boxes.keys() == {"AK", "DC", "HI"}
    assert [name for name, box in boxes.items() if not box.contains(shapes[name])] == []
