"""Equal requests give equal bytes, whatever the worker, its threads or the load beside them."""

import time
from concurrent.futures import ThreadPoolExecutor
from random import Random

import orjson

from api.renderers.formats import FORMATS
from tests.api.test_contract import CALCULATIONS
from tests.contract.spec import example_of
from tests.limits.calls import call

SUITE = {"records": "p695-ff19,p695-ff01", "periods": [0.1, 0.3, 1, 3]}
REQUESTS = [
    *((path, example_of(path)) for path in CALCULATIONS),
    *((path, example_of(path) | {"units": "us"}) for path in CALCULATIONS if "/loads/" in path),
    *((f"/v1/spectra/elastic?format={name}", SUITE) for name in FORMATS),
    *((f"/v1/assessments?format={name}", example_of("/v1/assessments")) for name in FORMATS),
    ("/v1/spectra/ductility", SUITE | {"ductility": [2, 4], "model": "flag"}),
    ("/v1/spectra/rotd", SUITE),
]


def test_requests_that_crowd_each_other_give_the_bytes_of_a_lone_call(server, client):
    def send(place):
        path, fields = REQUESTS[place]
        while (reply := call(server.url, path, orjson.dumps(fields)))[0] == 503:
            time.sleep(0.05)
        return reply

    places = list(range(len(REQUESTS))) * 2
    Random(0).shuffle(places)
    with ThreadPoolExecutor(6) as callers:
        crowded = list(callers.map(send, places))
    alone = [client.post(path, json=fields).data for path, fields in REQUESTS]
    for place, reply in zip(places, crowded, strict=True):
        assert reply == (200, alone[place]), REQUESTS[place][0]
