"""Tables with one oddity each: those that are read, and those that are refused with their cause."""

import math

import pytest

from tests.readers.files import workbook
from tests.readers.samples import HAZARD, RUNS, SAMPLES

KIP, TONF, FOOT, INCH = 4.4482216152605, 9.80665, 0.3048, 0.0254
PERSIAN_DIGITS = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")


def written(kind, heading, *sizes, rows=None):
    """The sample's rows, each column in units of the given size. `|` ends a line of the heading."""
    lines = heading.split("|") if heading else []
    for row in rows or SAMPLES[kind].rows:
        cells = zip(row, sizes or [1] * len(row), strict=True)
        lines.append(",".join(c if isinstance(c, str) else f"{c / size:.9g}" for c, size in cells))
    return kind, "\n".join(lines) + "\n"


def storeys(heading="storey,height (m),weight (kN)", height=1, weight=1):
    return written("storeys", heading, 1, height, weight)


def edited(case, *replacements, below=""):
    kind, text = case
    for old, new in replacements:
        text = text.replace(old, new)
    return kind, text + below


def hazard(heading, convert):
    return written("hazard", heading, rows=[convert(*point) for point in HAZARD])


def in_50_years(im, rate):
    return im, 1 - math.exp(-50 * rate)


CURVE = written("curve", "Displacement (mm),Shear (kN)", -1, -1)
CAPACITIES = written("capacities", "record,capacity (g)")

READ = {
    "k for kips": storeys("Level,h (ft),w (k)", FOOT, KIP),
    "k in a row of units": storeys("Level,Height,Weight|,ft,K", FOOT, KIP),
    "marks for inches": written("curve", 'Disp ("),V (k)', -1000 * INCH, -KIP),
    "units spelled out": storeys("Level,h (dm),w (metric tons)", 0.1, TONF),
    "megagrams": storeys("Level,h (m),mass (Mg)", 1, TONF),
    "names made by R": storeys("storey,height..cm.,weight..tonf.", 0.01, TONF),
    "names made by MATLAB": storeys("storey,heightCm,weight_tonf_", 0.01, TONF),
    "units in a title": storeys("Units: kip, ft|Level,height,weight", FOOT, KIP),
    "units in a sentence": storeys(
        "Weights in tonf, heights in cm|Level,height,weight", 0.01, TONF
    ),
    "a title's unit that no storey fits": storeys("Units: kN, mm|Level,height,weight"),
    "units above the header": written("curve", "tonf,mm|Displacement,Shear", -1, -TONF),
    "unit of intensity in a title": written("capacities", "Sa in m/s2|record,Sa", 1, 1 / TONF),
    "merged header cells": storeys("Level,Height (cm),Weight (tonf)|,hi,Wi", 0.01, TONF),
    "numbered columns": storeys("Level,Height (m),Weight (kN)|(1),(2),(3)"),
    "persian units": storeys("طبـقه,ارتفـاع (سانتی‌متر),وزن (تن نیرو)", 0.01, TONF),
    "arabic": storeys("الطابق,الارتفاع (سم),الوزن (طن)", 0.01, TONF),
    "spanish": storeys("Piso,Altura (m),Peso (tonf)", 1, TONF),
    "windows-1251": ("storeys", storeys("Этаж,Высота (м),Вес (тс)", 1, TONF)[1].encode("cp1251")),
    "persian slashes": ("storeys", storeys()[1].replace(".", "/").translate(PERSIAN_DIGITS)),
    "roman numerals": edited(
        storeys(), ("Roof", "IV"), ("\n3,", "\nIII,"), ("\n2,", "\nII,"), ("\n1,", "\nI,")
    ),
    "numbers kept as text": edited(storeys(), ("2400", "'2400"), ("3150", '="3150"')),
    "powers of ten": edited(storeys(), ("2400", "2.4×10³"), ("3150", "3.15 x 10^3")),
    "rows quoted whole": ("storeys", "".join(f'"{row}"\n' for row in storeys()[1].splitlines())),
    "a total by any name": edited(storeys(), below="Whole building,13.75,11550.5\n"),
    "a total of weights": edited(storeys(), below="W,,11550.5\n"),
    "an average": edited(storeys(), below="Average,3.44,2887.6\n"),
    "a mean with no label": edited(CAPACITIES, below=",1.45\n"),
    "a count set apart": edited(CAPACITIES, below="\nN,4\n"),
    "sums with no label": edited(written("cloud", "Sa,drift"), below="3.34,0.0767\n"),
    "a sheet of details": (
        "hazard",
        workbook(Site=[["lat", 35.7], ["lon", 51.4]], Curve=[["Sa", "rate"], *HAZARD]),
    ),
    "bare hazard, reversed": written("hazard", "", rows=HAZARD[::-1]),
    "bare hazard, swapped": hazard("", lambda im, rate: (rate, im)),
    "bare hazard, both": written("hazard", "", rows=[point[::-1] for point in HAZARD[::-1]]),
    "bare return periods": hazard("", lambda im, rate: (1 / rate, im)),
    "return periods by unit": hazard("Sa (g),T (years)", lambda im, rate: (im, 1 / rate)),
    "inverse return periods": written("hazard", "Sa (g),1/Tr"),
    "persian probabilities": hazard("شتاب (g),احتمال فراگذشت در ۵۰ سال", in_50_years),
    "rates in percent": written("hazard", "Sa (g),annual rate (percent)", 1, 0.01),
    "percent in a name": written("cloud", "Sa,IDR%", 1, 0.01),
    "percent in a title": written("cloud", "Drifts in %|Sa,drift", 1, 0.01),
}


@pytest.mark.parametrize(("kind", "content"), READ.values(), ids=READ)
def test_an_odd_table_gives_the_same_numbers(client, kind, content):
    SAMPLES[kind].check(SAMPLES[kind].send(client, content))


REFUSED = {
    "commas were decimal marks": edited(CURVE, (".", ","), ("60,5", "1060,5")),
    "comma stood inside a number": edited(
        storeys("storey,height,weight,note"), ("\n", ",a\n"), ("note,a", "note"), ("2400", "2,400")
    ),
    "counts the rows": ("storeys", "height (m),weight (kN)\n3,3.2,2400\n2,3.2,1950\n1,4,3150\n"),
    "could be 2.4 or 2400": ("storeys", "h (m)\tw (kN)\n4\t950\n3\t2.400\n"),
    "not separated as the rows above": edited(CURVE, ("200,2700", "200.5 2700.5")),
    "With '/1000'": written("curve", "Displacement (mm),Shear/1000 (kN)", 1, 1000),
    "With '10^-3'": written("hazard", "Sa (g),annual rate (x10^-3)", 1, 1e-3),
    "No single column": written("curve", "Displacement,Shear|Units: kN,mm"),
    "'>2.1' is not": edited(CAPACITIES, ("2.1", ">2.1")),
    "head them drift (%)": written("cloud", "Sa,drift", 1, 0.01),
    "differ in unit": written("cloud", "im,edp", 1, 0.001),
    "Either column": ("hazard", "0.0002,2\n0.01,0.3\n0.2,0.005\n"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_table_that_could_be_misread_is_refused(client, cause):
    kind, content = REFUSED[cause]
    response = SAMPLES[kind].send(client, content)
    assert response.status_code == 422
    assert cause in response.json["errors"][0]["message"]


@pytest.mark.parametrize("header", ["Sa,drift", "Sa,drift (percent)"])
def test_demands_stay_in_percent_beside_thresholds_in_percent(client, header):
    content = written("cloud", header, 1, 0.01)[1]
    reply = client.post("/v1/fragility/cloud?thresholds=1&resamples=100", data=content).json
    assert reply["runs"]["edp"] == pytest.approx([100 * drift for _, drift in RUNS])


def test_a_podium_as_heavy_as_the_floors_above_is_no_total(client):
    content = "storey,height (m),weight (kN)\nRoof,3,1000\n2,3,2000\nPodium,5,3000\n"
    assert SAMPLES["storeys"].send(client, content).json["storeys"]["height"] == [5, 3, 3]
