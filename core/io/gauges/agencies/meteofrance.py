"""Météo-France's daily files. Those with shorter steps need no declaration."""

from __future__ import annotations

from ....model.periods import TimeLabel
from .declarations import Product

PRODUCTS = (
    Product(
        "Météo-France",
        "The description of RR on meteo.data.gouv.fr, as public readers quote it",
        "RR",
        "NUM_POSTE AAAAMMJJ",
        minutes=1440,
        day_end="06:00",
        label=TimeLabel.START,
    ),
)
