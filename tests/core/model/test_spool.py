import numpy as np
import pytest

from arealrain.core.model import spool
from support.builders import field


@pytest.mark.parametrize("plain_bytes", [0, 2**28])
def test_dry_wet_and_missing_fields_come_back_as_they_were(monkeypatch, plain_bytes):
    monkeypatch.setattr(spool, "_PLAIN_BYTES", plain_bytes)
    parked, depths = spool.Spool(), [0, 2.5, 0, 0, np.nan, 0]
    for mm in depths:
        parked.add(field(np.full((3, 4), mm)))
    for mm in depths:
        np.testing.assert_array_equal(parked.take().values, np.full((3, 4), mm))
    parked.close()
