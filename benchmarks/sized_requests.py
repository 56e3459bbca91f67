"""A request of any size for each family of routes, each reader and each format."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from benchmarks.harness import far_field
from compute.arrays import FloatArray
from tests.bim.models import slab, stack
from tests.contract.spec import example_of
from tests.limits.bodies import as_json, row, workbook, zipped
from tests.readers.files import columns, peer, wrapped

Request = tuple[str, bytes]

_SITE = "sds=1&sd1=0.6&s1=0.5&r=8"
_ONE_PERIOD = "spectra/elastic?periods=1&dt=0.01&acceleration_unit=g"


@dataclass(frozen=True)
class Sized:
    """`build` gives the path and the body for some number of `noun`, of which `count` is usual."""

    count: int
    noun: str
    build: Callable[[int], Request]


def _fields(route: str, count: int, noun: str, grow: Callable[[int], dict[str, object]]) -> Sized:
    """The route's example with the fields that `grow` gives. None leaves one out."""

    def build(size: int) -> Request:
        path = f"/v1/{route}"
        fields = example_of(path.partition("?")[0]) | grow(size)
        return path, as_json(**{name: each for name, each in fields.items() if each is not None})

    return Sized(count, noun, build)


def _file(route: str, count: int, noun: str, write: Callable[[int], str | bytes]) -> Sized:
    def build(size: int) -> Request:
        content = write(size)
        return f"/v1/{route}", content.encode() if isinstance(content, str) else content

    return Sized(count, noun, build)


def _shaking(samples: int, record: int = 36) -> FloatArray:
    return np.resize(far_field()[record].acceleration, samples)


def _motion(samples: int) -> dict[str, object]:
    return {"records": None, "acceleration": _shaking(samples), "dt": 0.01}


def _periods(count: int) -> dict[str, object]:
    return {"periods": np.geomspace(0.05, 4, count)}


def _storeys(count: int, **lists: float) -> dict[str, object]:
    each = {"heights": 3.2, "weights": 3000} | lists
    return {name: value and [value] * count for name, value in each.items()}


def _curve(points: int) -> dict[str, FloatArray]:
    roof = np.linspace(0, 0.64, points)
    noise = 1 + 0.002 * np.random.default_rng(0).normal(size=points)
    shear = 4800 * np.tanh(roof / 0.08) * (1 - 5 * np.maximum(roof - 0.38, 0) ** 2) * noise
    return {"displacement": roof, "base_shear": shear}


def _cloud(count: int) -> dict[str, FloatArray]:
    im, scatter = np.random.default_rng(0).lognormal(0, 0.4, (2, count))
    return {"im": im, "edp": 0.01 * im * scatter}


def _hazard(points: int) -> dict[str, FloatArray]:
    im = np.geomspace(0.02, 4, points)
    return {"hazard_im": im, "hazard_rate": 1e-4 * im**-2}


def _frame(storeys: int) -> dict[str, object]:
    members = {"columns": ["BOX700x50"], "beams": ["IPE600"], "bays": [5], "fy": 240}
    return {"frame": _storeys(storeys, weights=200) | members}


def _at2(samples: int, record: int = 36, station: int = 0) -> str:
    sizes = f"NPTS= {samples}, DT= .01"
    return peer(_shaking(samples, record), ("0", "90")[record % 2], sizes, station=f"S{station}")


def _pairs(count: int, samples: int = 4000) -> bytes:
    return zipped({f"{n}-{k}.AT2": _at2(samples, k, n) for n in range(count) for k in (36, 37)})


def _timed(samples: int, **options: str) -> str:
    return str(columns(0.01 * np.arange(samples), _shaking(samples), **options))


def _table(header: str, series: dict[str, FloatArray]) -> str:
    return str(columns(*series.values(), header=f"{header}\n", separator=",", form="%.9g"))


def _ida(records: int) -> str:
    rows = (
        f"r{n},{0.2 * run * (1 + n % 7 / 10):.3f},{0.0012 * run**2:.4f}\n"
        for n in range(records)
        for run in range(1, 12)
    )
    return "record,Sa (g),drift\n" + "".join(rows)


def _model(slabs: int) -> bytes:
    building = stack([0, 3, 6, 9])
    for number in range(slabs):
        slab(building, building.storeys[1 + number % 3], size=(1 + number / slabs, 2))
    return bytes(building.content())


_by_samples = partial(_fields, count=10_000, noun="samples", grow=_motion)
_by_periods = partial(_fields, count=40, noun="periods", grow=_periods)
_by_points = partial(_fields, count=2000, noun="points", grow=_curve)
_record = partial(_file, _ONE_PERIOD, 10_000, "samples")


def _by_storeys(route: str, **lists: float) -> Sized:
    return _fields(route, 20, "storeys", partial(_storeys, **lists))


_ROUTES = {
    "code spectrum": _fields("loads/asce7-22/spectrum", 200, "periods", _periods),
    "static loads": _by_storeys("loads/asce7-22/static"),
    "modal loads": _by_storeys("loads/asce7-22/modal", stiffnesses=4e6),
    "drift": _by_storeys("loads/asce7-22/drift", displacements=0.01),
    "measures": _by_samples("records/measures"),
    "processing": _by_samples("records/process"),
    "scaling": _file(f"records/scale?code=asce7-22&{_SITE[:-4]}&period=1", 11, "pairs", _pairs),
    "Fourier spectrum": _by_samples("spectra/fourier"),
    "elastic, by samples": _by_samples("spectra/elastic"),
    "elastic, by periods": _by_periods("spectra/elastic"),
    "elastic, by records": _file("spectra/elastic", 11, "pairs", _pairs),
    "RotD, by samples": _file("spectra/rotd", 10_000, "samples", partial(_pairs, 1)),
    "RotD, by periods": _by_periods("spectra/rotd"),
    "ductility, by samples": _by_samples("spectra/ductility"),
    "ductility, by periods": _by_periods("spectra/ductility"),
    "strength, by ratios": _fields(
        "spectra/strength", 32, "ratios", lambda n: {"r": np.linspace(1.5, 8, n)}
    ),
    "response history": _by_samples("sdof/response"),
    "idealization": _by_points("pushover/idealize"),
    "R factor": _by_points("pushover/r-factor"),
    "target displacement": _by_points("pushover/target"),
    "fragility of a curve": _by_points("fragility/pushover"),
    "IDA": _file(
        "fragility/ida?period=1&cy=0.2&capping_ductility=3&softening=0.3", 11, "pairs", _pairs
    ),
    "fit": _fields("fragility/fit", 44, "capacities", lambda n: {"capacities": _cloud(n)["im"]}),
    "cloud": _fields("fragility/cloud", 200, "analyses", _cloud),
    "risk": _fields("fragility/risk", 50, "points", _hazard),
    "assessment": _by_points("assessments"),
    "DDBD": _fields("design/ddbd", 3, "storeys", _storeys),
    "BRBF": _by_storeys("design/brbf", weights=None, shears=900),
    "plate wall": _by_storeys("design/spsw", weights=None, shears=900, beams="W24X146"),
    "frame modes": _fields("frames/modal", 3, "storeys", _frame),
    "frame pushover": _fields("frames/pushover", 3, "storeys", _frame),
    "frame history": _fields("frames/history", 300, "samples", _motion),
}

_READERS = {
    "AT2": _record(_at2),
    "wrapped values": _record(lambda n: wrapped(_shaking(n + 1), 8, "%10.6f")),
    "two columns": _record(_timed),
    "decimal commas": _record(lambda n: _timed(n, separator=";").replace(".", ",")),
    "columns with words": _record(lambda n: "t a note\n" + _timed(n).replace("\n", " ok\n")),
    "UTF-16": _record(lambda n: _timed(n).encode("utf-16")),
    "XLSX": _record(lambda n: workbook(b"".join(map(row, _shaking(n))))),
    "a list as text": _fields(
        "spectra/elastic",
        10_000,
        "samples",
        lambda n: _motion(n) | {"acceleration": ",".join(map(str, _shaking(n)))},
    ),
    "pushover curve": _file(
        "pushover/idealize", 2000, "rows", lambda n: _table("disp (m),shear (kN)", _curve(n))
    ),
    "storey table": _file(
        f"loads/asce7-22/static?{_SITE}",
        20,
        "rows",
        lambda n: "storey,height,weight\n" + "".join(f"{k + 1},3,900\n" for k in range(n)),
    ),
    "IDA table": _file("fragility/fit", 44, "curves", _ida),
    "cloud table": _file(
        "fragility/cloud?thresholds=0.01", 200, "rows", lambda n: _table("im,edp", _cloud(n))
    ),
    "hazard curve": _file(
        "fragility/risk?median=1&beta=0.5", 50, "rows", lambda n: _table("sa,rate", _hazard(n))
    ),
    "IFC": _file("bim/storeys", 100, "elements", _model),
}

_FORMATS = {
    **{
        name: _by_samples(f"records/process?format={name}", count=3000)
        for name in ("csv", "xml", "xlsx", "svg", "png", "html", "etabs", "opensees")
    },
    "a bare list": _by_samples("records/process?field=records.0.velocity"),
    **{
        f"{name}, by records": _file(f"spectra/elastic?format={name}", 5, "pairs", _pairs)
        for name in ("csv", "xlsx", "html")
    },
    "ifc": _file(f"loads/asce7-22/static?{_SITE}&format=ifc", 100, "elements", _model),
}

FAMILIES = {"route": _ROUTES, "reader": _READERS, "format": _FORMATS}
