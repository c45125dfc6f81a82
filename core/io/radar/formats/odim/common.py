"""What ODIM HDF5 composites and polar volumes share (EUMETNET OPERA, versions 2.0 to 2.4)."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Mapping
from datetime import datetime
from typing import Any

from .....model.quantities import Quantity
from .....support.text import listing, tr
from ....shared.hdf import HdfGroup, Variable
from ....shared.iso_time import parse_time
from ...decoding.coding import Coding
from ...decoding.units import ask_for_quantity
from ...questions import NotRadar, Question
from ...scan import Source

QUANTITIES = {
    "ACRR": Quantity.DEPTH,
    "RATE": Quantity.RATE,
    "DBZH": Quantity.REFLECTIVITY,
    "DBZ": Quantity.REFLECTIVITY,
    "DBZV": Quantity.REFLECTIVITY,
    "TH": Quantity.REFLECTIVITY,
    "TV": Quantity.REFLECTIVITY,
}
"""In the order of preference for a composite. A polar file is read for its reflectivity first."""


class Layer:
    """One `dataN` group. An attribute is looked up there, then in its dataset, then at the top."""

    def __init__(self, *levels: HdfGroup) -> None:
        self._levels = levels
        self.what = self.section("what")
        # DMI names the quantity on the group itself, or as the product.
        named = self.what.get("quantity") or levels[0].attrs.get("quantity")
        self.name = str(named or self.what.get("product", ""))

    def section(self, name: str) -> Mapping[str, Any]:
        return ChainMap(*(level.group(name).attrs for level in self._levels))  # type: ignore[arg-type]

    @property
    def data(self) -> Variable:
        return self._levels[0].variable("data")

    def time(self, edge: str = "") -> datetime | None:
        """The nominal time, or that of the edge "start" or "end"."""
        date, time = self.what.get(f"{edge}date"), self.what.get(f"{edge}time")
        return parse_time(f"{date}T{time}") if date and time else None

    def nominal_time(self) -> datetime:
        time = self.time() or self.time("end")
        if time is None:
            raise KeyError("what/date")
        return time

    def coding(self, source: Source, polar: bool = False) -> Coding:
        quantity = QUANTITIES.get(self.name.upper()) or source.settings.quantity.value
        if quantity is None:
            raise Question(
                tr("Its quantity {name} is not known as rain. Set QUANTITY.").format(
                    name=self.name
                ),
                asks=ask_for_quantity(self.name),
            )
        what = self.what
        gain, offset = float(what.get("gain", 1)), float(what.get("offset", 0))
        missing, undetect = (
            (float(what[key]),) if key in what else () for key in ("nodata", "undetect")
        )
        coding = Coding(quantity, gain, offset, missing, undetect)
        return coding.with_spare_codes(source, self.data.dtype.name).settled(source, polar)

    def origin(self) -> str:
        """The radar's or the centre's shortest name."""
        parts = dict(re.findall(r"(\w+):([^,;]+)", str(self.what.get("source", ""))))
        return next((parts[k] for k in ("NOD", "PLC", "RAD", "WMO", "ORG") if k in parts), "")


def layers(source: Source, root: HdfGroup, polar: bool) -> list[Layer]:
    """The layers of the quantity that the user named, or else of the best one there is."""
    found = [
        Layer(data, dataset, root)
        for dataset in root.numbered("dataset")
        for data in dataset.numbered("data")
    ]
    order = sorted(QUANTITIES, key=lambda n: polar and QUANTITIES[n] is not Quantity.REFLECTIVITY)
    order.sort(key=lambda name: QUANTITIES[name] is not source.settings.quantity.value)
    wanted = source.variable
    if wanted and (path := re.fullmatch(r"(dataset\d+)/(data\d+)/data", wanted)):
        dataset = root.group(path[1])
        return [Layer(dataset.group(path[2]), dataset, root)]
    for name in [wanted] if wanted else order:
        if kept := [layer for layer in found if layer.name.upper() == name.upper()]:
            return kept
    raise NotRadar(
        tr("It holds no {wanted}. Set VARIABLE to one of: {names}.").format(
            wanted=wanted or tr("reflectivity or rain"),
            names=listing(dict.fromkeys(layer.name for layer in found), 20),
        )
    )
