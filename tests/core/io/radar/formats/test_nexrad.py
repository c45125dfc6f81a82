import gzip
import struct
import zlib

import numpy as np
import pytest

from arealrain.core.model.companions import CORRELATION, PHASE, Companion
from arealrain.core.model.quantities import Quantity
from arealrain.core.support.errors import InputError
from support import nexrad_files as nexrad
from support.builders import Notes, period
from support.nexrad_files import HEADING, byte_rays, level2, level3
from support.radar_files import read_bytes, values

NAN = np.nan
LEVELS = np.tile([0, 1, 2, 166, 255, 0], (360, 1))


def sent_by_satellite(content):
    again = bytes(24) + content
    pieces = (zlib.compress(again[at : at + 4000]) for at in range(0, len(again), 4000))
    return b"\x01\r\r\n123 \r\r\n" + HEADING + b"".join(pieces) + b"\r\r\n\x03"


@pytest.mark.parametrize(
    "wrap", [bytes, sent_by_satellite, gzip.compress, lambda content: content[len(HEADING) :]]
)
@pytest.mark.parametrize("packed", [False, True])
def test_reflectivity_tells_no_echo_from_folded_however_it_is_wrapped(tmp_path, wrap, packed):
    stack = read_bytes(tmp_path, wrap(level3(94, byte_rays(LEVELS), words={30: 5}, packed=packed)))
    np.testing.assert_array_equal(values(stack)[0, 9, :7], [-32, NAN, -32, 50, 94.5, -32, NAN])
    sweep = stack.geometry
    assert (sweep.lon, sweep.lat, sweep.altitude_m, sweep.elevation_deg) == (-97, 35, 304.8, 0.5)
    assert stack.periods == [period(0)]


def test_super_resolution_rays_land_on_their_azimuths_at_the_tilts_own_time(tmp_path):
    levels = np.zeros((720, 1840))
    levels[181, 400] = 166
    stack = read_bytes(tmp_path, level3(153, byte_rays(levels, 333), words={50: 120 << 5 | 2}))
    [[ray, gate]] = np.argwhere(values(stack)[0] == 50)
    assert (stack.geometry.azimuths_deg[ray], stack.geometry.ranges_m[gate]) == (90.75, 100_125)
    assert stack.periods == [period(2)]


def test_rates_and_sums_are_in_mm(tmp_path):
    rate, depth = read_bytes(tmp_path, nexrad.dpr(500)), read_bytes(tmp_path, nexrad.daa(50), "b")
    assert (rate.quantity, rate.periods) == (Quantity.RATE, [period(0)])
    assert (depth.quantity, depth.periods) == (Quantity.DEPTH, [period(-60, 0)])
    np.testing.assert_allclose([values(rate), values(depth)], 12.7, 1e-6)


def test_sixteen_classes_are_their_middles_and_a_doubt(tmp_path):
    classes = bytes([0x80, 2, 0x28, 0, 0x20, 2, 0x20, 5]).ljust(32, b"\0")
    content = nexrad.legacy_sum(78, nexrad.run_rays([(1, 0), (1, 1), (2, 2), (1, 3)]), classes)
    stack = read_bytes(tmp_path, content, notes=(notes := Notes()))
    np.testing.assert_allclose(values(stack)[0, 0, :5], [0, 0.8032, 4.016, 4.016, 6.35], 1e-4)
    assert (stack.periods, notes.codes) == ([period(-60, 0)], {"radar_in_classes": "doubt"})


@pytest.mark.parametrize(
    ("code", "end_at", "minutes", "expected"),
    [(19, 48, (0, 0), [-32, 5]), (79, 50, (-190, -10), [0, 127]), (169, 48, (-70, -10), [0, 127])],
    ids=["N0R", "N3P", "OHA"],
)
def test_the_other_products_in_classes(tmp_path, code, end_at, minutes, expected):
    end = {end_at: 19876, end_at + 1: 710}
    packet, classes = nexrad.run_rays([(1, 0), (1, 1)]), bytes([0x80, 2, 0, 5])
    stack = read_bytes(tmp_path, level3(code, packet, classes, words=end))
    assert (stack.periods, values(stack)[0, 0, :2].tolist()) == ([period(*minutes)], expected)


def test_the_hrap_array_has_the_radar_in_its_middle_box(tmp_path):
    packet = nexrad.hrap_rows([(1, 255), (1, 0), (129, 129)])
    stack = read_bytes(tmp_path, nexrad.legacy_sum(81, packet, struct.pack(">hh", -60, 125)))
    np.testing.assert_allclose(values(stack)[0, 0, :3], [NAN, 0, 10])
    assert np.floor(stack.grid.locate(-97, 35, "EPSG:4326")).tolist() == [65, 65]


def test_a_sum_without_values_is_dry_only_if_it_says_that_it_has_not_rained(tmp_path):
    assert not values(read_bytes(tmp_path, level3(170, None, words={30: 2}))).any()
    with pytest.raises(InputError, match="notice"):
        values(read_bytes(tmp_path, level3(170, None, words={30: 3})))


def test_another_product_is_named(tmp_path):
    with pytest.raises(InputError, match=r"Level III product that is not read.*DPR"):
        read_bytes(tmp_path, level3(99, byte_rays(LEVELS)))


@pytest.mark.parametrize("change", [lambda c: c[:-9], lambda c: c + bytes(99)])
def test_a_length_that_contradicts_the_header_is_refused(tmp_path, change):
    with pytest.raises(InputError, match=r"too early|longer than"):
        values(read_bytes(tmp_path, change(level3(94, byte_rays(LEVELS)))))


SURVEY = {"REF": [0, 1, 126, 166], "PHI": [0, 1, 2, 286], "RHO": [0, 1, 240, 210]}
WIND = {"REF": [1, 1, 1], "VEL": [9, 9, 9]}
CUTS = [(0.5, 1, 0, SURVEY), (0.5, 2, 0.3, WIND), (1.5, 4, 1, {**SURVEY, "REF": [86] * 4})]
CUTS += [(0.5, 1, 2, SURVEY), (0.5, 2, 2.3, WIND), (2.4, 4, 3, SURVEY)]


@pytest.mark.parametrize("packed", [False, True])
def test_each_surveillance_turn_of_a_volume_is_a_scan_with_its_companions(tmp_path, packed):
    stack = read_bytes(tmp_path, level2(CUTS, packed), notes=(notes := Notes()))
    assert (stack.periods, notes.codes) == ([period(0), period(2)], {})
    assert (stack.geometry.altitude_m, stack.geometry.ranges_m[0]) == (390, 2125)
    for scan in stack:
        np.testing.assert_array_equal(scan.values[89:91], [[-32, NAN, 30, 50], [67, NAN, 30, 50]])
        np.testing.assert_allclose(scan.companions[PHASE]()[0], [NAN, NAN, 0, 100.14], 1e-4)
        np.testing.assert_allclose(scan.companions[CORRELATION]()[0, 2:], [1.0017, 0.9017], 1e-4)
        assert scan.companions[Companion(Quantity.REFLECTIVITY, 1.5)]()[0, 1] == 10


def test_another_elevation_can_be_chosen_and_a_cut_volume_is_refused(tmp_path):
    assert read_bytes(tmp_path, level2(CUTS), elevation_deg=2.4).periods == [period(3)]
    with pytest.raises(InputError, match="too early"):
        read_bytes(tmp_path, level2(CUTS)[:-20])


def test_a_volume_that_breaks_off_between_rays_is_a_doubt(tmp_path):
    whole = level2(CUTS[:1], packed=False)
    ray_bytes = (len(whole) - 24 - 2 * 2432) // 360
    stack = read_bytes(tmp_path, whole[: -10 * ray_bytes], notes=(notes := Notes()))
    assert notes.codes == {"radar_volume_cut": "doubt"}
    assert np.isnan(values(stack)[0, :, 0]).sum() == 10
