"""XMRG, Nimrod, GRIB and IMERG files, written to their makers' descriptions."""

import struct

import h5py
import numpy as np

from support.builders import at


def _record(content, order=">"):
    mark = struct.pack(f"{order}i", len(content))
    return mark + content + mark


def xmrg(rows, order="<", second=66, process="MPA01", minute=0):
    """Hundredths of mm from the southern row up, with the corner at HRAP 401, 301."""
    rows = np.asarray(rows, f"{order}i2")
    text = f"LXhydro   {at(500):%Y-%m-%d %H:%M:%S} {process:8}{at(minute):%Y-%m-%d %H:%M:%S} "
    records = [struct.pack(f"{order}4i", 401, 301, *rows.shape[::-1])]
    records += [text.encode().ljust(66, b"\0")[:second]] if second else []
    return b"".join(_record(one, order) for one in [*records, *(row.tobytes() for row in rows)])


def nimrod(rows, minute=0, unit="mm/h*32", title="Rainfall rate Composite", **elements):
    """Cells of 1 km, the first centred on 400.5 km E, 299.5 km N. `e26=60` sets element 26."""
    rows = np.asarray(rows, ">i2")
    time = at(minute).timetuple()
    numbers = dict(enumerate([*time[:6], *time[:5], 1, 2], 1))
    numbers |= {15: 0, 16: len(rows), 17: rows.shape[1], 19: 213, 24: 0, 25: -1}
    numbers |= {34: 299_500, 35: 1000, 36: 400_500, 37: 1000}
    numbers |= {int(name[1:]): value for name, value in elements.items()}
    texts = (f"{text:24}".encode() for text in (unit, "Plr single site radars", title))
    listed = (numbers.get(number, -32767) for number in range(1, 105))
    header = struct.pack(">31h73f8s24s24s51h", *listed, *texts, *[-32767] * 51)
    return _record(header) + _record(rows.tobytes())


def _signed(number, size):
    return (abs(number) | (number < 0) << 8 * size - 1).to_bytes(size, "big")


def _section_1(body):
    body += bytes(1 - len(body) % 2)
    return (len(body) + 3).to_bytes(3, "big") + body


def grib1(rows, minute=-60, span=(0, 1, 4), centre=7, process=182):
    """Whole mm from the southern row up, on HRAP as Stage IV states it. NaN is left out.

    `minute` is the reference time, and `span` is P1 and P2 in hours, and the time range indicator.
    """
    rows, time = np.asarray(rows, float), at(minute)
    clock = [time.year - 2000, time.month, time.day, time.hour, time.minute]
    product = bytes([2, centre, process, 255, 0xC0, 61, 1, 0, 0, *clock, 1, *span])
    product += bytes([0, 0, 0, 21, 4, 0, 0])
    grid = bytes([0, 255, 5]) + struct.pack(">HH", *rows.shape[::-1])
    grid += _signed(23117, 3) + _signed(-119023, 3) + b"\x08" + _signed(-105000, 3)
    grid += _signed(4763, 3) * 2 + bytes([0, 0x40, 0, 0, 0, 0])
    known = np.isfinite(rows.ravel())
    bitmap = bytes([-len(known) % 16, 0, 0]) + np.packbits(known).tobytes()
    data = bytes([8, 0, 0, 0, 0, 0, 0, 16]) + rows.ravel()[known].astype(">u2").tobytes()
    body = b"".join(map(_section_1, (product, grid, bitmap, data))) + b"7777"
    return b"GRIB" + (len(body) + 8).to_bytes(3, "big") + b"\x01" + body


def grib2(rows, issued=-60, lead=0, hours=1, centre=7, process=(2, 182), kind=1, statistic=1):
    """Whole mm in cells of 0.1 degrees, over `hours` from `lead` hours after the minute `issued`.

    `process` is the type of the generating process and its number, and `kind` the type of data.
    """
    rows = np.asarray(rows, ">u2")
    high, wide = rows.shape
    start, end = (at(m).timetuple()[:6] for m in (issued, issued + 60 * (lead + hours)))
    corners = 40_000_000, 260_000_000, 48, 40_100_000 - high * 10**5, 259_900_000 + wide * 10**5
    product = struct.pack(">HHBBBBBHBB", 0, 8, 1, 8, process[0], 0, process[1], 0, 0, 1)
    product += _signed(lead, 4) + struct.pack(">BBIBBI", 1, 0, 0, 255, 0, 0)
    product += struct.pack(">H5BBIBBBIBI", *end, 1, 0, statistic, 2, 1, hours, 255, 0)
    sections = {
        1: struct.pack(">HHBBBH5BBB", centre, 0, 2, 1, 1, *start, 0, kind),
        3: struct.pack(">BIBBHB15xII8x", 0, rows.size, 0, 0, 0, 6, wide, high)
        + struct.pack(">IIBIIIIB", *corners, 10**5, 10**5, 0),
        4: product,
        5: struct.pack(">IHfhhBB", rows.size, 0, 0, 0, 0, 16, 0),
        6: b"\xff",
        7: rows.tobytes(),
    }
    body = b"".join(struct.pack(">IB", len(v) + 5, k) + v for k, v in sections.items()) + b"7777"
    return b"GRIB\0\0\0\x02" + struct.pack(">Q", len(body) + 16) + body


def imerg(folder, rates, minute=0, version=7, header=True, west=36.0, south=-2.0):
    """A half hour in NASA's layout. `rates` has rows from the north, and NaN for no data."""
    start, last = at(minute), at(minute + 30 - 1 / 60)
    path = folder / f"3B-HHR.MS.MRG.3IMERG.{start:%Y%m%d-S%H%M%S}-E{last:%H%M%S}.0720.V07B.HDF5"
    stored = np.nan_to_num(np.asarray(rates, "f4")[::-1].T, nan=-9999.9)[None]
    origin, since = (315964800, "1980-01-06") if version == 7 else (0, "1970-01-01")
    with h5py.File(path, "w") as file:
        if header:
            file.attrs["FileHeader"] = np.bytes_(
                f"AlgorithmID=3IMERGHH;\nStartGranuleDateTime={start:%Y-%m-%dT%H:%M:%S}.000Z;\n"
                f"StopGranuleDateTime={last:%Y-%m-%dT%H:%M:%S}.999Z;\n"
            )
        grid = file.create_group("Grid")
        axes = {"time": np.array([start.timestamp() - origin], "i4")}
        for name, edge, count in zip(("lon", "lat"), (west, south), stored.shape[1:]):
            axes[name] = (edge + 0.05 + 0.1 * np.arange(count)).astype("f4")
        if version < 6:
            del axes["time"]
            stored = stored[0]
        for name, axis in axes.items():
            grid[name] = axis
        main = "precipitation" if version == 7 else "precipitationCal"
        for name, array in {main: stored, "randomError": stored * 0 + 7}.items():
            data = grid.create_dataset(name, data=array, compression="gzip")
            data.attrs.update(units=np.bytes_("mm/hr"), _FillValue=np.float32(-9999.9))
            for dim, axis in zip(data.dims, axes if version >= 6 else ()):
                grid[axis].make_scale()
                dim.attach_scale(grid[axis])
        if version >= 6:
            units = f"seconds since {since} 00:00:00 UTC"
            grid["time"].attrs.update(units=np.bytes_(units), calendar=np.bytes_("julian"))
    return path


def ecmwf_grib1(rows, minute, span, mars_class):
    """Total precipitation in metres, from whole mm, in cells of 0.1 degrees from 10 E, 50 N."""
    rows, time = np.asarray(rows), at(minute)
    clock = [time.year - 2000, time.month, time.day, time.hour, time.minute]
    product = bytes([128, 98, 145, 255, 0x80, 228, 1, 0, 0, *clock, 1, *span, 0, 0, 0, 21, 0, 0, 3])
    product += bytes(12) + bytes([1, mars_class, 9, 4, 1]) + b"0001" + bytes(3)
    high, wide = rows.shape
    grid = bytes([0, 255, 0]) + struct.pack(">HH", wide, high) + _signed(50_000, 3)
    grid += _signed(10_000, 3) + b"\x80" + _signed(50_100 - 100 * high, 3)
    grid += _signed(9_900 + 100 * wide, 3) + struct.pack(">HH", 100, 100) + bytes(5)
    data = bytes([8, 0, 0, 0, 0, 0, 0, 16]) + rows.astype(">u2").tobytes()
    body = b"".join(map(_section_1, (product, grid, data))) + b"7777"
    return b"GRIB" + (len(body) + 8).to_bytes(3, "big") + b"\x01" + body
