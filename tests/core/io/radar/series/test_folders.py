import bz2
import gzip
import lzma
import pickle
import struct
import tarfile
import tempfile
import tracemalloc
import zipfile

import numpy as np
import pytest
from osgeo import gdal

from arealrain.core.io.radar.read import NotReadable, file_periods, index_radar, open_radar
from arealrain.core.io.radar.scan import Source
from arealrain.core.io.radar.settings import Extent, RadarFileSettings
from arealrain.core.io.shared import archive_members as members
from arealrain.core.io.shared import archive_streams as streams
from arealrain.core.model.periods import TimeLabel
from arealrain.core.support.errors import InputError, OutputError
from support.builders import Notes, field, period, stack_file
from support.radar_files import geotiff, put, radolan, read, tar, values, zipped

HOURS = {name: radolan(60 * n, [10 * n]) for name, n in {"b": 1, "c": 3, "a": 2}.items()}


def depths(stack):
    return values(stack)[:, -1, 0].tolist()


@pytest.mark.parametrize(
    "files",
    [
        HOURS,
        {
            "x": gzip.compress(HOURS["a"]),
            "y/z": bz2.compress(HOURS["b"]),
            "w": lzma.compress(HOURS["c"]),
        },
        {"März 24.zip": zipped(HOURS)},
        {"zips": tar({"a.zip": zipped({"a.gz": gzip.compress(zipped(HOURS))})})},
        {"month": tar({"day.tar.gz": tar(HOURS, "w:gz")})},
        {"deep": zipped({"t": tar({k: gzip.compress(v) for k, v in HOURS.items()}, "w:bz2")})},
    ],
    ids=["plain", "compressed", "zip", "zips in tar", "tar in tar", "gz in tar in zip"],
)
def test_scans_are_found_by_content_and_put_in_time_order(tmp_path, files):
    assert depths(read(put(tmp_path / "Überlauf 雨", files))) == [1, 2, 3]


def test_strays_duplicates_and_damage_are_reported(tmp_path):
    extra = {"a copy.gz": gzip.compress(HOURS["a"]), "readme.txt": b"hello", "empty": b""}
    broken = {"cut": radolan(240)[:5000], "torn.gz": gzip.compress(radolan(300))[:30]}
    put(tmp_path, {**HOURS, **extra, **broken, "0 partial": HOURS["b"][:999]})
    stack_file(tmp_path / "earlier output.tif", [field([[1, 2]])])
    geotiff(tmp_path / "terrain.tif", [[[500.0]]])
    notes = Notes()
    np.testing.assert_array_equal(depths(read(tmp_path, notes=notes)), [1, 2, 3, np.nan])
    for name in ("cut", "torn.gz", "0 partial", "terrain.tif", "Areal Rain wrote"):
        assert name in "".join(notes.warnings)
    assert "readme.txt" in notes.text and "a copy.gz" in notes.text
    assert "different values" not in notes.text


def test_duplicates_that_differ_are_named(tmp_path):
    notes = Notes()
    assert depths(read(put(tmp_path, {**HOURS, "d": radolan(60, [70])}), notes=notes)) == [1, 2, 3]
    assert "b and d hold different values" in notes.warnings[0]


def test_mixed_products_are_named_and_can_be_chosen(tmp_path):
    put(tmp_path, {**HOURS, "other_rw": radolan(0, [50], "SF", rest="PR E-01INT1440")})
    with pytest.raises(InputError, match=r"RADOLAN RW.*\(3\).*RADOLAN SF.*\(1\).*SELECT"):
        read(tmp_path)
    assert depths(read(tmp_path, select="rw")) == [1, 2, 3]
    assert depths(read(tmp_path, select="oth*_")) == [5]
    with pytest.raises(InputError, match="matches no product"):
        read(tmp_path, select="RY")


def test_a_series_of_nothing_but_damage_is_an_error(tmp_path):
    with pytest.raises(InputError, match="ends too early"):
        values(read(put(tmp_path, {"cut": radolan()[:5000]})))


def test_a_cut_archive_keeps_its_whole_members(tmp_path):
    notes = Notes()
    put(tmp_path, {"day.tar": tar(HOURS)[:900_000]})
    np.testing.assert_array_equal(depths(read(tmp_path, notes=notes)), [1, np.nan, 3])
    assert "day.tar" in notes.warnings[0]


def test_an_archive_with_a_wrong_checksum_gives_nothing(tmp_path):
    packed = bytearray(gzip.compress(tar(HOURS), 0))
    packed[5000] ^= 1
    with pytest.raises(InputError, match="CRC"):
        read(put(tmp_path, {"day.tar.gz": packed}))


def test_nothing_is_written_under_a_members_path_or_left_behind(tmp_path, monkeypatch):
    scratch = put(tmp_path / "in" / "temp", {".keep": b""})
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    scan = geotiff(tmp_path / "scan.tif", [[[2.0]]], units="mm/h").read_bytes()
    names = ["../../up_202406011200.tif", f"{tmp_path}/absolute_202406011205.tif"]
    put(tmp_path / "in", {"a.tar": tar({names[0]: scan}), "b.zip": zipped({names[1]: scan})})
    before = set(tmp_path.rglob("*"))
    assert values(read(tmp_path / "in")).ravel().tolist() == [2, 2]
    assert set(tmp_path.rglob("*")) == before


def test_archives_past_the_limit_are_refused_from_their_directories(tmp_path):
    entry = tarfile.TarInfo("huge")
    entry.size = 2**40
    many = bytearray(zipped({str(n): b"0" for n in range(6)}))
    for at in [i for i in range(len(many)) if many.startswith(b"PK\x01\x02", i)]:
        struct.pack_into("<I", many, at + 24, 2**32 - 2)
    for content in (gzip.compress(entry.tobuf(tarfile.GNU_FORMAT)), many):
        with pytest.raises(InputError, match="more than the limit of 20 GB"):
            read(put(tmp_path, {"bomb": content}))


def test_a_scan_that_unpacks_without_end_is_refused(tmp_path):
    put(tmp_path, {"bomb.gz": gzip.compress(radolan()) + gzip.compress(bytes(2**24)) * 2000})
    tracemalloc.start()
    with pytest.raises(InputError, match="longer than its format allows"):
        values(read(tmp_path))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2**23


def test_a_tar_header_cannot_ask_for_all_memory(tmp_path):
    entry = tarfile.TarInfo("name")
    entry.type, entry.size = tarfile.GNUTYPE_LONGNAME, 2**40
    with pytest.raises(InputError, match="impossibly long"):
        read(put(tmp_path, {"bomb": entry.tobuf(tarfile.GNU_FORMAT)}))


def test_endless_nesting_is_refused(tmp_path):
    content = radolan()
    for _ in range(20):
        content = gzip.compress(content)
    with pytest.raises(InputError, match="nested too deeply"):
        read(put(tmp_path, {"onion": content}))


def test_opening_reads_no_values(tmp_path, monkeypatch):
    monkeypatch.setattr(Source, "content", lambda _: pytest.fail("values were read"))
    assert len(read(put(tmp_path, {k: gzip.compress(v) for k, v in HOURS.items()}))) == 3


def test_a_compressed_tar_is_unpacked_once_whatever_its_order(tmp_path, monkeypatch):
    opened = []

    def counted(stream, name):
        opened.append(name)
        return streams.Unpacked(stream, name)

    monkeypatch.setattr(members, "Unpacked", counted)
    scans = {f"s{n}": radolan(60 * n, [10 * n]) for n in range(20, 0, -1)}
    assert depths(read(put(tmp_path, {"day": tar(scans, "w:gz")}))) == list(range(1, 21))
    assert len(opened) == 2  # a look at its first bytes, and the one pass


def test_many_archives_may_interleave_in_time(tmp_path):
    def day(k):
        return tar({f"s{n}": radolan(60 * n, [10 * n]) for n in (k, k + 7)}, "w:gz")

    put(tmp_path, {"all": zipped({str(k): day(k) for k in range(7)})})
    assert depths(read(tmp_path)) == list(range(14))


def test_gdals_cache_does_not_grow_with_a_stack(tmp_path):
    steps = [field(np.ones((300, 300)), n, n + 1) for n in range(20)]
    stack, before = read(stack_file(tmp_path / "s.tif", steps)), gdal.GetCacheUsed()
    assert max(gdal.GetCacheUsed() for _ in stack) - before < 2 * 300 * 300 * 4


def test_an_extent_keeps_the_cells_it_touches(tmp_path):
    whole = read(put(tmp_path, {"a": radolan(first=[10, 20, 30, 40])}))
    x, y = whole.grid.position([450, 448.5], [1, 2.2])
    part = read(tmp_path, extent=Extent(x[0], y[0], x[1], y[1]))
    assert values(part).tolist() == [[[0, 0], [2, 3]]]
    assert part.grid == whole.grid.window(slice(448, 450), slice(1, 3))
    with pytest.raises(InputError, match=r"longitude 100.*does not overlap"):
        read(tmp_path, extent=Extent(100, 0, 101, 1, "EPSG:4326"))


def test_an_output_may_not_replace_a_scan_in_the_folder(tmp_path):
    with pytest.raises(OutputError, match="also an input"):
        open_radar([put(tmp_path, HOURS)], outputs=[tmp_path / "a"])


def test_one_file_tells_its_times_or_that_it_is_not_whole(tmp_path):
    put(tmp_path, {**HOURS, "growing": HOURS["a"][:-1], "note": b"hello"})
    assert file_periods(tmp_path / "b") == [period(0, 60)]
    assert file_periods(tmp_path / "note") == []
    assert file_periods(tmp_path / "b", RadarFileSettings(select="SF")) == []
    with pytest.raises(NotReadable, match="growing"):
        file_periods(tmp_path / "growing")


def test_an_index_can_be_sent_to_another_process(tmp_path):
    index = index_radar([put(tmp_path, {"day": tar(HOURS, "w:gz")})])
    assert depths(pickle.loads(pickle.dumps(index)).stack()) == [1, 2, 3]


def test_settings_pickle_and_check_themselves():
    settings = RadarFileSettings(time_label=TimeLabel.END, extent=Extent(0, 0, 1, 1))
    assert pickle.loads(pickle.dumps(settings)) == settings
    with pytest.raises(InputError, match="STEP"):
        RadarFileSettings(step=0)


@pytest.mark.parametrize("method", [zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_zip_members_in_bzip2_or_lzma(tmp_path, method):
    assert depths(read(put(tmp_path, {"day": zipped(HOURS, method)}))) == [1, 2, 3]


def test_a_bzip2_member_is_not_unpacked_all_at_once(tmp_path):
    put(tmp_path, {"bomb": zipped({"a": radolan() + bytes(2**25)}, zipfile.ZIP_BZIP2)})
    tracemalloc.start()
    with pytest.raises(InputError, match="longer than its format allows"):
        values(read(tmp_path))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2**24
