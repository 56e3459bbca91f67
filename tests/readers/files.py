"""Small made-up files in the layout of each format."""

import io
import zipfile

import numpy as np
import openpyxl

GAL = 980.665
DT = 0.01
TIME = np.arange(403) * DT


def shaking(seed, pga):
    """A smooth made-up motion in g."""
    rng = np.random.default_rng(seed)
    phases = np.outer(TIME, rng.uniform(4, 40, 30)) + rng.uniform(0, 7, 30)
    motion = np.sin(phases).sum(axis=1) * np.sin(np.pi * TIME / 4.1)
    motion -= motion.mean()
    return motion * pga / np.abs(motion).max()


FIRST, SECOND, THIRD = shaking(1, 0.3), shaking(2, 0.2), shaking(3, 1.5)
COUNT = len(TIME)


def wrapped(values, across, form, separator=""):
    rows = (values[start : start + across] for start in range(0, len(values), across))
    return "".join(separator.join(form % value for value in row) + "\n" for row in rows)


def columns(*series, header="", separator=" ", form="%.6f"):
    return header + wrapped(np.column_stack(series).ravel(), len(series), form, separator)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def zipped(members, compression=zipfile.ZIP_DEFLATED, level=None):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", compression, compresslevel=level) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def peer(
    values=FIRST,
    component="90",
    sizes=f"NPTS=  {COUNT}, DT=   .0100 SEC",
    quantity="ACCELERATION TIME SERIES IN UNITS OF G",
    station="Hill",
):
    return (
        f"PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 1/2/2003, {station}, {component}\n"
        f"{quantity}\n{sizes}\n{wrapped(values, 5, '%15.7E')}"
    )


def esm(kind="ACCELERATION", unit="cm/s^2", creator=""):
    return (
        "EVENT_NAME: MADE UP\nEVENT_ID: 7\nEVENT_TIME_HHMMSS: 01:17:32\nNETWORK: XX\n"
        f"STATION_CODE: HILL\nVS30_M/S: None\nSAMPLING_INTERVAL_S: 0.010000\nNDATA: {COUNT}\n"
        f"DURATION_S: \nSTREAM: HNZ\nUNITS: {unit}\nPGA_CM/S^2: -294.2\nDATA_TYPE: {kind}\n"
        f"DATA_CREATOR: {creator}\nUSER4: 12\nUSER5: \n{wrapped(FIRST * GAL, 1, '%.6f')}"
    )


def itaca(title="Accelaration time series in m/s/s"):
    return (
        "Event Date & Time             : 2003-01-02 03:04:05\n"
        "Station Code / Name           : 12 / Hill\nOrientation                   : WE\n"
        f"Time Increment (s)            : 0.01\nNumber of Data                : {COUNT}\n"
        f"PGA (m/s/s)                   : 2.9419950E+00\n{title}\n"
        + wrapped(FIRST * GAL / 100, 5, "%14.7E")
    )


def knet(direction="N-S"):
    counts = np.round(FIRST * GAL * 8223790 / 7845) + 25_000
    return (
        "Origin Time       2003/01/02 03:04:00\nStation Code      HIL001\n"
        f"Sampling Freq(Hz) 100Hz\nDuration Time(s)  4.03\nDir.              {direction}\n"
        "Scale Factor      7845(gal)/8223790\nMax. Acc. (gal)   294.200\nMemo.             \n"
        + wrapped(counts, 8, "%8d ")
    )


def bhrc():
    reals = "  .188324E-01  .640000E+00  .00\n  .100000E+03  .000000E+00  .00\n"
    return "".join(
        f"* VOL1DS FILE:  1234/01\nInst Type = SSA-2\n\n{name[0]}\n   \nCOMP {name}\n"
        "Hill                      Station   38.474 N 47.059 E\n"
        f"NO. OF POINTS =    {COUNT}      DURATION =   4.030\nUNITS ARE SECONDS AND G/10\n   \n"
        + "    0    015616    0\n" * 7
        + reals
        + "  .000000E+00  .00\n" * 5
        + wrapped(values * 10, 10, "%13.6E")
        + "/&\n"
        for name, values in (("L1", FIRST), ("V2", SECOND), ("T3", THIRD))
    )


def csmip(*, modern=False):
    def series(name, values, unit):
        line = f"{COUNT:6} points of {name} data equally spaced at  .010 sec"
        line = f"{line}, in {unit}. (8f10.5)" if modern else f"{line}.  (UNITS: {unit})".upper()
        return f"{line}\n{wrapped(values, 8, '%10.5f' if modern else '%10.3f')}"

    channels = ((" 90 Deg", FIRST), ("Up", SECOND), ("360 Deg", np.abs(THIRD) / 1.5))
    return "".join(
        f"Corrected accelerogram   123-S45-678.01       Chan  {number}: {name}     from\n"
        "Uncorrected Accelerogram Data\n123-S45-678.01    Start time\nStation No. 123\n"
        f"  {COUNT} points of instrument- and baseline-corrected accel, veloc and displ data\n"
        "    1  100 -99915050\n  .0050000-999.00000\n"
        + series("accel", values * GAL, "cm/sec2" if modern else "cm/sec/sec")
        + series("veloc", values, "cm/sec")
        + series("displ", values, "cm")
        + f"/&  ----------  End of data for channel  {number}  ----------\n"
        for number, (name, values) in enumerate(channels, start=1)
    )


def csmip_v1():
    return (
        "Uncorrected Accelerogram Data\n123-L45-678.02    Start time\nStation No. 123\n"
        f"Chan  1: 360 Deg\n    1  100\n   {COUNT} Accelerogram points at 100 pts/sec in units of "
        f"g .      Format: (8f9.6)\n{wrapped(FIRST, 8, '%9.6f')}/&  -- End of Data --\n"
    )


def smc(kind="2 CORRECTED ACCELEROGRAM", rate=100.0):
    integers, reals = np.full(48, -32768), np.full(50, 1.7e38)
    integers[[12, 15, 16]], reals[1] = (0, 2, COUNT), rate
    values = wrapped(FIRST * GAL, 8, "%11.4E").replace("E+0", "E+").replace("E-0", "E-")
    return (
        f"{kind}\n*\nHIL0A\n     2003  01  02    0304 Made up\nMoment Mag=      7.1\n"
        "station = Hill                           component=   up\n"
        + "*\n" * 5
        + wrapped(integers, 8, "%10d")
        + wrapped(reals, 5, "%15.7E")
        + f"|\n| 1989, a comment with 2 numbers\n{values}"
    )


def afad():
    return columns(
        FIRST * GAL,
        SECOND * GAL,
        THIRD * GAL,
        header="STRONG GROUND MOTION RECORDS OF TURKIYE\nPLACE                   : BİNGÖL\n"
        "EARTHQUAKE DATE         : 2003/01/02 03:04:05 (GMT)\nSTATION ID              : 1210\n"
        f"NUMBER OF DATA          : {COUNT}\nSAMPLING INTERVAL (sec) : 0.01\n"
        "RAW PGA VALUES (gal)    : (N-S) 294.2 (E-W) 196.1 (U-D) 1471.0\n"
        "       N-S          E-W          U-D\n",
    )


def geonet(*, corrected=True):
    others = COUNT if corrected else 0
    step = "Instrument corrected data at 0.010 sec" if corrected else "Raw at intervals of 0.010 s"
    return "".join(
        f"{'Corrected' if corrected else 'Uncorrected'} accelerogram 20030102_HILL GNS Science\n"
        f"Site HILL\nAccelerogram 20030102_HILL\nNumber of points  {COUNT}    Duration 4 sec\n"
        f"{step}\nComponent {name}  Axis\n"
        f"Acceleration:  peak {np.abs(values).max() * GAL * 10:.1f} mm/s/s at 1 sec\n"
        "Velocity: none\nDisplacement: none\n"
        + "    2003       1\n" * 3
        + wrapped([0, 0, 0, COUNT, others, others, 0, 0, 2, 0], 10, "%8d")
        + "-11024.7   44.87\n" * 6
        + wrapped(values * GAL * 10, 10, "%8.1f")
        + wrapped(values[:others], 10, "%8.2f") * 2
        for name, values in (("N28W", FIRST), ("S62W", SECOND), ("Up", THIRD))
    )


NETWORKS = {
    "peer_at2": peer,
    "esm_ascii": esm,
    "itaca_cor_acc": itaca,
    "knet_ascii": knet,
    "bhrc_v1": bhrc,
    "csmip_v2": csmip,
    "csmip_v1": csmip_v1,
    "usgs_smc": smc,
    "afad_txt": afad,
    "geonet_v2a": geonet,
}
