import json
from datetime import datetime, timedelta

import numpy as np
import pytest
from scipy.integrate import cumulative_trapezoid

from compute.errors import InputError
from tests.readers.files import (
    COUNT,
    FIRST,
    GAL,
    SECOND,
    THIRD,
    TIME,
    columns,
    workbook,
    wrapped,
)

VELOCITY = cumulative_trapezoid(FIRST * GAL, TIME, initial=0)
DISPLACEMENT = cumulative_trapezoid(VELOCITY, TIME, initial=0)
ROW = np.arange(COUNT)
PERIODS = np.linspace(0, 4, 81)
SPECTRUM = 0.3 + np.exp(-((PERIODS - 0.4) ** 2)) - 0.06 * PERIODS
PAIRS = np.column_stack([TIME, FIRST]).ravel()
CLOCK = [datetime(2023, 2, 6, 23, 59, 58) + timedelta(milliseconds=10 * n) for n in range(COUNT)]


def stamped(form):
    return "".join(map(form.format, CLOCK, FIRST))


STATING_THEIR_STEP = {
    "two columns": columns(TIME, FIRST),
    "time second": columns(FIRST, TIME),
    "late start": columns(TIME + 1.7e9, FIRST),
    "csv in gal": columns(TIME, FIRST * GAL, header="time,acc (cm/s²)\n", separator=","),
    "unit as header": columns(TIME, FIRST * GAL, header="Acceleration cm/s2\n"),
    "persian": columns(
        TIME, FIRST * GAL, header="زمان;شتاب (سانتیمتر بر مجذور ثانیه)\n", separator=";"
    ),
    "decimal commas": columns(TIME, FIRST, separator="\t").replace(".", ","),
    "decimal commas but for one cell": f"0;{FIRST[0]:.5E}\n"
    + columns(TIME[1:], FIRST[1:], separator=";").replace(".", ","),
    "milliseconds": columns(TIME * 1000, FIRST, header="t (ms)  a (g)\n"),
    "units in words": columns(TIME, FIRST, header="Time (in seconds),Acc (in g)\n", separator=","),
    "seismosignal": columns(
        TIME, FIRST, header="Event of May 06, 1976.\nPeak velocity 22 cm/s\nTime[s] Accel[g]\n"
    ),
    "touching columns": columns(TIME, FIRST, separator="", form="%9.6f"),
    "row numbers and time": columns(ROW, TIME, FIRST),
    "with its integrals": columns(TIME, FIRST, VELOCITY, DISPLACEMENT),
    "with named integrals": columns(
        *(TIME, FIRST, TIME, VELOCITY),
        header="Time [sec]\tAcceleration [g]\tTime [sec]\tVelocity [cm/sec]\n",
        separator="\t",
    ),
    "with other data": columns(TIME, FIRST, SECOND + 20, header="time acc(g) temperature\n"),
    "with a summary": columns(TIME, FIRST, separator=",") + "Max,0.3\n",
    "in rows": wrapped(np.append(TIME, FIRST), COUNT, "%.6f", ","),
    "step in a remark": columns(FIRST * 9.80665, header="Made up\ndt = 0.01 s\nunits: m/s2\n"),
    "rate in a comment": columns(FIRST, header="# sampling rate: 100 Hz\n"),
    "count and step first": columns(FIRST, header=f"{COUNT}\n0.01\n"),
    "count and step above rows": f"{COUNT} 0.01\n" + wrapped(FIRST, 8, "%10.6f"),
    "npts above columns": columns(TIME, FIRST, header=f"NPTS={COUNT}, DT=0.01\n"),
    "prose above rows": f"Made up\n{COUNT} points at equal spacing of 0.01 sec\nThe units are (g)\n"
    + wrapped(FIRST, 8, "%10.6f")
    + "*** End Data ***\n",
    "count and step above columns": columns(TIME, FIRST, header=f"{COUNT}\t0.01\n"),
    "step and count above rows": f"0.01 {COUNT}\n" + wrapped(FIRST, 8, "%10.6f"),
    "count above columns": columns(TIME, FIRST, header=f"{COUNT}\n"),
    "pandas without names": columns(ROW, TIME, FIRST, header=",0,1\n", separator=","),
    "workbook with a sheet of details": workbook(
        Details=[["Magnitude", 6.9], ["Distance", 12.0]],
        Record=[["time", "acc"], *zip(TIME, FIRST, strict=True)],
    ),
    "workbook": workbook(
        Record=[["Made up"], [], ["Time (s)", "Acc (g)"], *zip(TIME, FIRST, strict=True)],
        Spectrum=[["Period", "Sa"], [0.1, 1.0], [0.2, 0.9]],
    ),
    "pairs along the rows": wrapped(PAIRS, 8, "%10.6f"),
    "pairs in full rows": wrapped(PAIRS, 26, "%.6f", ","),
    "pairs below a count": f"NPTS={COUNT}, DT=0.01\n" + wrapped(PAIRS, 6, "%10.6f"),
    "timestamps past midnight": stamped("{:%Y-%m-%dT%H:%M:%S.%f}Z,{:.6f}\n"),
    "dates and clock times": stamped("{:%d/%m/%Y;%H:%M:%S,%f};{:.6f}\n"),
    "timestamps in a workbook": workbook(Record=[["time", "acc"], *zip(CLOCK, FIRST, strict=True)]),
    "request as a file": json.dumps(
        {"acceleration": (FIRST * GAL).tolist(), "dt": 0.01, "acceleration_unit": "cm/s2"}
    ),
}
NEEDING_A_STEP = {
    "one column": columns(FIRST),
    "one column with decimal commas": columns(FIRST).replace(".", ","),
    "row numbers": columns(ROW + 1, FIRST),
    "row numbers headed time": columns(ROW, FIRST, header="time acc\n"),
    "integrals without time": columns(FIRST, VELOCITY, DISPLACEMENT),
    "wrapped": wrapped(FIRST, 5, "%15.6E"),
    "wrapped into full rows": wrapped(FIRST, 13, "%10.6f"),
    "wrapped under a title": " ".join(["word"] * 13) + "\n" + wrapped(FIRST, 13, "%10.6f"),
    "wrapped and touching": wrapped(FIRST, 5, "%13.6E"),
    "wrapped with commas": wrapped(FIRST, 8, "%.6f", ","),
    "wrapped in a sheet": workbook(A=[FIRST[at : at + 8] for at in range(0, COUNT, 8)]),
    "one row": wrapped(FIRST, COUNT, "%.6f", ",").strip(),
}


@pytest.mark.parametrize("case", STATING_THEIR_STEP)
def test_a_file_that_states_its_step(records, case):
    (record,) = records(STATING_THEIR_STEP[case])
    assert record.dt == pytest.approx(0.01, rel=1e-12)
    assert record.acceleration == pytest.approx(FIRST, abs=1e-6)


@pytest.mark.parametrize("case", NEEDING_A_STEP)
def test_a_file_that_needs_a_step(records, warned, case):
    with pytest.raises(InputError) as refusal:
        records(NEEDING_A_STEP[case])
    assert refusal.value.field == "dt"
    (record,) = records(NEEDING_A_STEP[case], dt=0.02)
    assert record.acceleration == pytest.approx(FIRST, abs=1e-6)
    assert "unit-assumed" in warned()


@pytest.mark.parametrize(
    ("header", "orientations"),
    [
        ("", "uuu"),
        ("t L V T\n", "hvh"),
        ("Time N-S(g) E-W(g) U-D(g)\n", "hhv"),
        ("time AccNS AccUD accx\n", "hvh"),
        ("time 000 090 UP\n", "hhv"),
        ("t  Base slab north side  Base slab east side  Base slab vertical sensor\n", "hhv"),
        ("time acc_z acc_x acc_y\n", "vhh"),
    ],
)
def test_three_components_keep_their_order(records, header, orientations):
    read = records(columns(TIME, FIRST, SECOND, THIRD, header=header))
    assert [record.pga for record in read] == pytest.approx([0.3, 0.2, 1.5])
    assert "".join(record.orientation[0] for record in read) == orientations
    assert len({record.name for record in read}) == 3
    assert {record.recording for record in read} == {"motion"}


def test_bare_components_are_told_from_wrapped_values(records, warned):
    read = records(columns(FIRST, SECOND, THIRD), dt=0.01)
    assert [record.pga for record in read] == pytest.approx([0.3, 0.2, 1.5])
    assert "layout-assumed" in warned()


def test_records_side_by_side_may_differ_in_length(records):
    rows = [[t, a, b if t < 2.995 else None] for t, a, b in zip(TIME, FIRST, SECOND, strict=True)]
    read = records(workbook(Suite=[["time", "Kobe (g)", "Bam (g)"], *rows]))
    assert [(record.name, record.npts) for record in read] == [
        ("motion Kobe", COUNT),
        ("motion Bam", 300),
    ]


def test_a_file_name_can_mark_a_vertical_or_a_velocity(records):
    assert records(columns(TIME, FIRST), name="bam_UP.txt")[0].orientation == "vertical"
    with pytest.raises(InputError, match="named as velocity"):
        records(columns(TIME, FIRST), name="bam.vel")


@pytest.mark.parametrize(
    ("step", "form"),
    [(0.005, "%.2f"), (0.0025, "%.3f"), (1 / 256, "%.3f"), (0.00244, "%.4f"), (0.0125, "%.2E")],
)
def test_a_rounded_time_column_gives_the_true_step(records, step, form):
    text = "".join(f"{form % (row * step)} {value:.5f}\n" for row, value in enumerate(FIRST))
    assert records(text)[0].dt == step


def test_time_summed_in_single_precision_is_even(records):
    time = np.cumsum(np.full(60_000, 0.005, dtype=np.float32))
    (record,) = records(columns(time, np.resize(FIRST, len(time))))
    assert record.dt == pytest.approx(0.005, rel=1e-3)


def test_a_sample_that_may_be_missing_or_a_step_gives_a_warning(records, warned):
    records(columns(FIRST).replace("\n", "\n\n"), dt=0.01, unit="g")
    assert not warned()
    records(workbook(A=[[None if row == 9 else FIRST[row]] for row in ROW]), dt=0.01, unit="g")
    assert warned() == {"rows-skipped"}
    records(columns(FIRST, header="0.01\n"), dt=0.01, unit="g")
    assert "first-value-is-dt" in warned()


def test_timestamps_that_give_no_step_need_dt(records, warned):
    to_the_second = stamped("{:%H:%M:%S} {:.6f}\n")
    with pytest.raises(InputError, match=r"line 2: The timestamp .* Give dt"):
        records(to_the_second)
    assert records(to_the_second, dt=0.01)[0].acceleration == pytest.approx(FIRST, abs=1e-6)
    assert "timestamps-not-used" in warned()


def test_one_column_with_points_for_thousands_is_one_record(records):
    text = "".join(f"{value * GAL * 10:,.3f}\n" for value in FIRST)
    (record,) = records("a (mm/s2)\n" + text.translate(str.maketrans(",.", ".,")), dt=0.01)
    assert record.acceleration == pytest.approx(FIRST, abs=1e-6)


REFUSALS = {
    "line 201: The time step is uneven": columns(np.delete(TIME, 200), FIRST[1:], form="%.2f"),
    "line 202: The time step is uneven": columns(np.insert(TIME, 200, 2)[:-1], FIRST),
    "line 3: The time step is uneven": "0,0\n0.01,0.1\n0.03,0\n",
    "uneven: the time goes from 2 to 2.0105": columns(np.maximum(TIME, 1.05 * TIME - 0.1), FIRST),
    "holds velocity": columns(TIME, VELOCITY, header="time,NS (cm/s)\n", separator=","),
    "velocity, not": columns(TIME, VELOCITY, header="Ground velocity at the station\n"),
    "holds values in cm/s": columns(TIME, VELOCITY, header="Station 1, values in cm/s\n"),
    "holds velocity, not": columns(VELOCITY, header="Velocity (cm/s)\nfrom acceleration\n"),
    "holds counts": columns(TIME, FIRST, header="time,acc (counts)\n", separator=","),
    "a unit with a factor": columns(FIRST, header="Made up\nin units of 0.001 g\n"),
    "times are in min": columns(TIME, FIRST, header="time (min),acc\n", separator=","),
    "line 8: -999 seems to mark": columns(np.where(ROW == 7, -999, FIRST * GAL)),
    "holds velocity,": columns(TIME, VELOCITY, header="t v\n"),
    "holds displacement": columns(TIME, DISPLACEMENT, header="t disp\n"),
    "holds a spectrum": columns(PERIODS, SPECTRUM, header="Period(s) Acceleration(g)\n"),
    "seems to be a spectrum": columns(PERIODS, SPECTRUM),
    "only times": columns(TIME),
    "Times stand among": wrapped(np.column_stack([TIME, FIRST, SECOND])[:400].ravel(), 6, "%10.5f"),
    "line 403: This row has 2": columns(FIRST, SECOND, THIRD)[:-10],
    "line 403: This row has 3": columns(TIME, FIRST, SECOND, THIRD)[:-10],
    "line 404: This row has 2": columns(
        TIME, FIRST, SECOND, header="t,b,c\n", separator=","
    ).rpartition(",")[0],
    "line 403: The last number": columns(TIME, FIRST, form="%.6E")[:-5],
    "announces 500 values, but there are 403": columns(FIRST, header="Number of points: 500\n"),
    "step of 0.02 s, and the column": columns(TIME, FIRST, header="Made up at dt = 0.02 s\n"),
    "could be as many records": "0.1 0.2 0.3\n0.2 0.1 0.0\n-0.1 0.0 0.1\n",
    "--data-binary": columns(FIRST, SECOND, THIRD, form="%12.6f").replace("\n", ""),
    "finite numbers only": '{"acceleration": [0, NaN], "dt": 0.01}',
    "JSON without samples": '{"version": "1", "inputs": {}, "spectra": []}',
}


@pytest.mark.parametrize("cause", REFUSALS)
def test_what_would_be_misread_is_refused(records, cause):
    with pytest.raises(InputError, match=cause):
        records(REFUSALS[cause], dt=0.01)
