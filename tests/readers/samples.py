"""A small table of each kind, with the numbers that a reply must show once it is read."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from tests.readers.files import DT, FIRST, GAL, TIME
from tests.replies import accepted


@dataclass(frozen=True)
class Sample:
    """`names` and `units` are in English, then in Persian. `total` labels a row of sums."""

    route: str
    names: tuple[str, str]
    units: tuple[str, str]
    rows: list[tuple]
    shown: Callable[[dict], list]
    expected: list
    total: bool = False

    def send(self, client, content, query=""):
        return client.post(f"/v1/{self.route}&{query}", data=content)

    def check(self, response):
        shown = np.hstack(self.shown(accepted(response)))
        np.testing.assert_allclose(shown, np.hstack(self.expected), rtol=2e-5)


STOREYS = [("Roof", 3.25, 2400), (3, 3.25, 3000), (2, 3.25, 3000.5), (1, 4, 3150)]
PUSH = [(0, 0), (20, 1400), (60.5, 2600.25), (120, 2900), (200, 2700)]
HAZARD = [(0.05, 0.0546), (0.1, 0.0249), (0.2, 0.00917), (0.4, 0.00274), (1, 0.0004)]
RUNS = [(0.12, 0.0021), (0.25, 0.005), (0.4, 0.0056), (0.52, 0.016), (0.75, 0.018), (1.3, 0.03)]
STRIPES = [(0.25, 40, 0), (0.4, 40, 3), (0.6, 40, 9), (1, 40, 21), (1.5, 40, 33)]
CAPACITIES = [("Kobe", 1.2), ("Bam", 0.85), ("Tabas", 1.65), ("Manjil", 2.1)]
DRIFTS = [(0.25, 0.01, 0.02, 0.03), (0.5, 0.03, 0.05, 0.15), (1, 0.1, 0.15, 0.2)]
SHAKING = np.round(FIRST[100:160] * GAL * 10, 2)

SAMPLES = {
    "storeys": Sample(
        "loads/asce7-22/static?sds=1&sd1=0.6&s1=0.5&system=steel-brbf",
        ("storey,height,weight", "طبقه,ارتفاع,وزن"),
        (",m,kN", ",متر,کیلونیوتن"),
        STOREYS,
        lambda reply: [reply["storeys"]["height"], reply["storeys"]["weight"]],
        [[4, 3.25, 3.25, 3.25], [3150, 3000.5, 3000, 2400]],
        total=True,
    ),
    "curve": Sample(
        "pushover/idealize?units=si",
        ("Displacement,Base shear", "تغییر مکان,برش پایه"),
        ("mm,kN", "میلی متر,کیلونیوتن"),
        [(-moved, -shear) for moved, shear in PUSH],
        lambda reply: [reply["curve"]["displacement"], reply["curve"]["base_shear"]],
        [[0, 0.02, 0.0605, 0.12, 0.2], [0, 1400, 2600.25, 2900, 2700]],
    ),
    "hazard": Sample(
        "fragility/risk?median=1.1&beta=0.5",
        ("Sa,annual rate", "شتاب طیفی,نرخ سالانه"),
        ("g,1/yr", "g,1/yr"),
        HAZARD,
        lambda reply: [reply["hazard"]["im"], reply["hazard"]["rate"]],
        list(zip(*HAZARD, strict=True)),
    ),
    "cloud": Sample(
        "fragility/cloud?thresholds=0.01&resamples=100",
        ("Sa,drift", "شتاب,دریفت"),
        ("g,", "g,"),
        RUNS,
        lambda reply: [reply["runs"]["im"], reply["runs"]["edp"]],
        list(zip(*RUNS, strict=True)),
    ),
    "stripes": Sample(
        "fragility/stripes?resamples=100",
        ("Sa,analyses,collapses", "شدت,تعداد تحلیل,تعداد فروریزش"),
        ("g,,", "g,,"),
        STRIPES,
        lambda reply: [reply["stripes"][name] for name in ("im", "analyses", "exceedances")],
        list(zip(*STRIPES, strict=True)),
    ),
    "capacities": Sample(
        "fragility/fit?resamples=100",
        ("record,capacity", "رکورد,ظرفیت"),
        (",g", ",g"),
        CAPACITIES,
        lambda reply: reply["capacities"],
        [1.2, 0.85, 1.65, 2.1],
        total=True,
    ),
    "ida": Sample(
        "fragility/fit?resamples=100&collapse_slope=0",
        ("Sa,record 1,record 2,record 3", "شتاب,رکورد 1,رکورد 2,رکورد 3"),
        ("g,,,", "g,,,"),
        DRIFTS,
        lambda reply: reply["capacities"],
        # Where each reaches a drift of 0.1.
        [1, 0.75, 0.25 + 0.25 * 7 / 12],
    ),
    "record": Sample(
        "records/process?units=si",
        ("time,acceleration", "زمان,شتاب"),
        ("s,mm/s2", "ثانیه,میلی متر بر مجذور ثانیه"),
        list(zip(np.round(TIME, 2).tolist(), SHAKING.tolist(), strict=False)),
        lambda reply: [reply["records"][0][name] for name in ("dt", "acceleration")],
        [DT, SHAKING / GAL / 10],
    ),
}
