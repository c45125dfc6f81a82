"""Brazil's weather service INMET, and its disaster warning centre CEMADEN."""

from __future__ import annotations

from functools import partial

from ..settings import GaugeFileSettings
from ..sheet import Column, LoggerTraits, Sheet
from .declarations import Product


def _rain_sensors(sheet: Sheet, _rain: Column, _settings: GaugeFileSettings) -> Sheet:
    """The web service lists a station's other sensors too."""
    sensor = sheet.named("sensor")
    if not sensor or not (rows := sensor.where("chuva".__eq__)).any():
        return sheet
    return sheet.with_columns(without=[sensor]).take(rows)


_cemaden = partial(
    Product,
    "CEMADEN",
    "The header in d-siden/separar-somar-cemaden; UTC in the tests of the client tempestas",
    "valorMedida|medida|valor",
    traits=LoggerTraits(heartbeat_s=3600),
    mended=_rain_sensors,
)
PRODUCTS = (
    Product(
        "INMET",
        "The head of its yearly archives, as public readers quote it. No document was found",
        r"PRECIPITA\S+O TOTAL, HOR\SRIO ?\(mm\)",
        minutes=60,
        settings={"station_field": "CODIGO (WMO)|Codigo Estacao"},
    ),
    _cemaden("codEstacao datahora", settings={"station_field": "codEstacao"}),
    _cemaden("cod_estacao data_hora", settings={"station_field": "cod_estacao"}),
)
