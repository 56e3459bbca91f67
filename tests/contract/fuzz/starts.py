"""Requests that work, from which the variations set out."""

import json

from tests.contract.spec import SPEC, example_of, request_schema
from tests.live_server import ROOT

MODEL = (ROOT / "examples" / "building.ifc").read_bytes()

_FEW_RECORDS = {"records": ["p695-ff01", "p695-ff02"], "resamples": 100}
_RATINGS = {"sdc": "Dmax", "design_rating": "B", "test_rating": "B", "model_rating": "B"}
_HAZARD = {"hazard_im": [0.05, 0.2, 0.8, 3.2], "hazard_rate": [0.05, 0.006, 0.0002, 1e-6]}
_PULSE = {"acceleration": [0, 0.2, 0.3, 0.1, -0.2, -0.3, -0.1, 0.1, 0], "dt": 0.1}
_FRAMES = [
    json.loads((ROOT / "examples" / "frames" / f"{name}.json").read_text())
    for name in ("brb-3", "cable-3", "spsw-4", "concrete-wall-6")
]
# In place of the bare example, where that is slow or leaves much of the route out.
_CHANGES = {
    "/v1/assessments": [
        {"fragility_method": "spo2ida", "resamples": 100},
        _FEW_RECORDS | _RATINGS | _HAZARD,
    ],
    "/v1/fragility/ida": [_FEW_RECORDS],
    "/v1/fragility/pushover": [_FEW_RECORDS, {"method": "spo2ida", "resamples": 100}],
    "/v1/frames/modal": [{}, *_FRAMES],
    "/v1/frames/pushover": [{}, {}, *_FRAMES[:2]],
    "/v1/frames/history": [{}, {}, *_FRAMES[:2]],
    "/v1/frames/ida": [{}, {"engine": "storey"}],
}


def starts(path):
    example = example_of(path)
    found = [example | changes for changes in _CHANGES.get(path, [{}])]
    if "records" in example and "pairs" not in request_schema(path)["properties"]:
        found.append({name: v for name, v in example.items() if name != "records"} | _PULSE)
    return found


def all_starts():
    return [each for path, item in SPEC["paths"].items() if "post" in item for each in starts(path)]
