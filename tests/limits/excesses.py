"""Requests past each limit. The tests hold them to a refusal, and a benchmark times them.

Most come twice: just past the limit, and as far past it as a body has room for.
"""

import gzip
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tests.limits.bodies import (
    MULTIPART,
    STEP,
    as_json,
    json_list,
    multipart,
    peer,
    relisted,
    repeated,
    row,
    understated,
    workbook,
    zipped,
)

MEASURES = "/v1/records/measures?dt=0.01&acceleration_unit=g"
ELASTIC = "/v1/spectra/elastic"
STATIC = "/v1/loads/asce7-22/static?sds=1&sd1=0.6&s1=0.5&r=8"
CURVE = "/v1/pushover/idealize"
BIM = "/v1/bim/storeys"
CHUNKED = {"Transfer-Encoding": "chunked"}


@dataclass(frozen=True)
class Excess:
    """`says` is a pattern that the refusal has. With no `body`, the request is a GET."""

    path: str
    body: Callable[[], bytes] | None
    says: str
    status: int = 413
    headers: Mapping[str, str] = field(default_factory=dict)
    fits_a_job: bool = False


def excesses(limits):
    """By kind, and then by name."""
    kinds = {
        "bytes of a body or a model": _bodies,
        "zip bombs": _zips,
        "XLSX bombs": _workbooks,
        "deep or crowded JSON": _json,
        "samples": _samples,
        "records": _records,
        "periods, storeys and points in lists": _lists,
        "rows of a table": _tables,
        "estimated time": _costs,
    }
    return {kind: group(limits) for kind, group in kinds.items()}


def _room(limits):
    return int(0.98 * limits.body_bytes)


def _bodies(limits):
    def text():
        return repeated(b"0.1\n", limits.body_bytes + 4)

    def model():
        return STEP + b" " * limits.ifc_bytes

    def parts():
        return multipart([text()])

    return {
        "a body": Excess(MEASURES, text, "body_bytes"),
        "a body, chunked": Excess(MEASURES, text, "body", headers=CHUNKED),
        "a body in parts, chunked": Excess(MEASURES, parts, "body", headers=CHUNKED | MULTIPART),
        "a body, where models are taken": Excess(STATIC, text, "body_bytes"),
        "the same, in parts": Excess(STATIC, parts, "body_bytes", headers=MULTIPART),
        "a body of very many parts": Excess(
            MEASURES, lambda: multipart([b"1"] * (_room(limits) // 120)), "", headers=MULTIPART
        ),
        "a body of very many fields": Excess(
            ELASTIC, lambda: repeated(b"a=1&", _room(limits)), "too many fields", 400
        ),
        "a form of escapes": Excess(
            ELASTIC, lambda: b"periods=" + repeated(b"1%2C", _room(limits)), "periods"
        ),
        "a form of other escapes": Excess(
            ELASTIC, lambda: b"periods=" + repeated(b"%31", _room(limits)), "escapes"
        ),
        "gzip": Excess(MEASURES, lambda: gzip.compress(text(), 1), "gzip archive", 400),
        "IFC": Excess(BIM, model, "ifc_bytes"),
        "IFC, chunked": Excess(BIM, model, "ifc_bytes", headers=CHUNKED),
        "IFCZIP": Excess(BIM, lambda: zipped({"a.ifc": model()}), "ifc_bytes"),
        "IFCZIP that understates": Excess(
            BIM, lambda: understated(zipped({"a.ifc": model()})), "damaged", 422
        ),
    }


def _zips(limits):
    def bomb(share=1.0):
        return zipped({"a": b"0" * int(share * limits.body_bytes + 1)})

    def listed(member, times):
        return relisted(zipped({"a": member}), times)

    return {
        "a zip": Excess(MEASURES, bomb, "body_bytes"),
        "a zip that understates": Excess(MEASURES, lambda: understated(bomb()), "damaged", 400),
        "zips in a zip": Excess(
            MEASURES, lambda: zipped(dict.fromkeys("abc", bomb(0.4))), "body_bytes"
        ),
        "a zip that lists one member often": Excess(
            MEASURES, lambda: listed(b"0" * (limits.body_bytes // 50), 60), "body_bytes"
        ),
        "a zip of very many members": Excess(
            MEASURES, lambda: listed(b"", _room(limits) // 48), "zip"
        ),
    }


def _workbooks(limits):
    room = int(0.95 * limits.body_bytes)
    few = row(0.1) + row(-0.1)
    entities = b'<!ENTITY e0 "%s">' % (b"0" * 100) + b"".join(
        b'<!ENTITY e%d "%s">' % (level + 1, b"&e%d;" % level * 10) for level in range(9)
    )
    wide = b'<row><c r="XFD1"><v>1</v></c></row>'
    cases = {
        "that unpacks past the limit": lambda: workbook(b" " * limits.body_bytes),
        "of shared strings": lambda: workbook(few, strings=repeated(b"<si><t>a</t></si>", room)),
        "of styles": lambda: workbook(few, styles=repeated(b"<xf/>", room)),
        "of empty cells": lambda: workbook(b"<row>%s</row>" % repeated(b"<c/>", room)),
        "of merged cells": lambda: workbook(
            few, before=b"<mergeCells>%s</mergeCells>" % repeated(b'<mergeCell ref="A1"/>', room)
        ),
        "of rows to the last column": lambda: workbook(repeated(wide, room / 100)),
        "that lists one sheet often": lambda: workbook(repeated(few, room / 50), sheets=500),
        "that repeats one long string": lambda: workbook(
            b'<row><c t="s"><v>0</v></c></row>' * 2000,
            strings=b"<si><t>%s</t></si>" % (b"1 " * (limits.body_bytes // 200)),
        ),
    }
    return {f"XLSX {name}": Excess(MEASURES, body, "") for name, body in cases.items()} | {
        "XLSX that understates": Excess(
            MEASURES, lambda: understated(workbook(b" " * limits.body_bytes)), "damaged", 400
        ),
        "XLSX with a row far past the last": Excess(
            MEASURES,
            lambda: workbook(few + b'<row r="2000000000"><c><v>1</v></c></row>'),
            "damaged",
            400,
        ),
        "XLSX with XML entities": Excess(
            MEASURES,
            lambda: workbook(row("&e9;"), prolog=b"<!DOCTYPE worksheet [%s]>" % entities),
            "damaged",
            400,
        ),
    }


def _json(limits):
    room = _room(limits)

    def full_of(item):
        return Excess(ELASTIC, lambda: json_list(b"acceleration", item, room, b'"dt":0.01,'), "")

    def keys():
        return b"{%s}" % b",".join(b'"%x":0' % number for number in range(room // 11))

    def nested(depth):
        return Excess(ELASTIC, lambda: b'{"a":' + b"[" * depth + b"]" * depth + b"}", "json_depth")

    return {
        "deep JSON": nested(limits.json_depth),
        "a body of deep JSON": nested(room // 2),
        "JSON of zeros": full_of(b"0"),
        "JSON of short decimals": full_of(b"0.1"),
        "JSON of empty lists": full_of(b"[]"),
        "JSON of empty objects": full_of(b"{}"),
        "JSON of short strings": full_of(b'"ab"'),
        "JSON of keys": Excess(ELASTIC, keys, ""),
        "JSON of one string of names": Excess(
            ELASTIC, lambda: as_json(records=repeated("ab,", room)), "records"
        ),
        "JSON in a zip": Excess(
            MEASURES, lambda: zipped({"a": json_list(b"acceleration", b"0.1", room)}), ""
        ),
    }


def _samples(limits):
    room, past = _room(limits), limits.samples + 10
    cases = {
        "claimed by a header": lambda: peer(100, claimed=10**9),
        "in AT2": lambda: peer(past),
        "in a column": lambda: b"0.1\n-0.1\n" * (past // 2),
        "in a full column": lambda: repeated(b"0\n", room),
        "in two columns": lambda: b"t,a\n" + b"".join(b"%d,0.1\n" % n for n in range(past)),
        "in decimal commas": lambda: b"0,1;-0,2\n-0,1;0,2\n" * (past // 2),
        "on one line": lambda: repeated(b"0.1 ", room) + b"\n",
        "on one line, with commas": lambda: repeated(b"0.1,", room) + b"0.1",
        "that touch": lambda: repeated(b"-.1-.2-.1-.2\n", room),
        "wrapped": lambda: repeated(b"0.1 -0.1 0.2 0.1 -0.2\n", room) + b"0.1\n",
    }
    return {f"samples {name}": Excess(MEASURES, body, "") for name, body in cases.items()} | {
        "samples in AT2 that claims few": Excess(
            MEASURES, lambda: peer(room // 15, claimed=100), "announces 100", 422
        ),
        "samples in JSON": Excess(
            ELASTIC, lambda: as_json(acceleration=[0.1] * past, dt=0.01), "samples"
        ),
        "samples in a string": Excess(
            ELASTIC, lambda: as_json(acceleration="0.1," * past + "0", dt=0.01), "samples"
        ),
    }


def _records(limits):
    past = limits.records + 1

    def columns(count, size):
        return repeated(b"0.1," * count + b"0\n" + b"-0.2," * count + b"0\n", size)

    record = peer(_room(limits) // past // 16)
    return {
        "records by name": Excess(
            ELASTIC, lambda: as_json(records=["p695-ff01"] * past), "records"
        ),
        "records in the query": Excess(f"{ELASTIC}?records=a{',a' * past}", None, "records"),
        "records in parts": Excess(
            MEASURES, lambda: multipart([record] * past), "records", headers=MULTIPART
        ),
        "records in a zip": Excess(
            MEASURES, lambda: zipped({f"{n}.AT2": record for n in range(past)}), "records"
        ),
        "records in columns": Excess(
            MEASURES,
            lambda: (
                b",".join(b"a%d (g)" % n for n in range(past + 1))
                + b"\n"
                + columns(past, _room(limits) * 0.9)
            ),
            "",
        ),
    }


def _lists(limits):
    storeys, periods, points = limits.storeys + 1, limits.periods + 1, limits.curve_points + 1
    return {
        "periods in JSON": Excess(
            ELASTIC, lambda: as_json(records="p695-ff01", periods=[1] * periods), "periods"
        ),
        "periods in the query": Excess(
            f"{ELASTIC}?records=p695-ff01&periods=1{',1' * periods}", None, "periods"
        ),
        "storeys in JSON": Excess(
            STATIC, lambda: as_json(heights=[3] * storeys, weights=[9] * storeys), "storeys"
        ),
        "storeys in the query": Excess(
            f"{STATIC}&heights=3{',3' * storeys}&weights=9{',9' * storeys}", None, "storeys"
        ),
        "curve points in JSON": Excess(
            CURVE, lambda: as_json(displacement=[0] * points, base_shear=[0] * points), "curve_p"
        ),
    }


def _tables(limits):
    room = _room(limits)
    storeys, curve = b"height (m),weight (kN)\n", b"displacement (m),base shear (kN)\n"
    full = {
        "storeys in a full file": (STATIC, storeys, b"3.2,900\n"),
        "storeys with names": (STATIC, b"storey," + storeys, b"Roof,3.2,900\n"),
        "curve points in a full file": (CURVE, curve, b"0.125,900.25\n"),
        "curve points with words": (CURVE, b"state," + curve, b"Yield,0.125,900.25\n"),
        "a hazard curve": ("/v1/fragility/risk?median=1&beta=0.5", b"sa,rate\n", b"0.25,0.0025\n"),
        "IDA curves": ("/v1/fragility/fit", b"record,sa,drift\n", b"first,0.25,0.0025\n"),
        "a cloud": ("/v1/fragility/cloud?thresholds=0.01", b"im,edp\n", b"0.125,0.0025\n"),
    }

    def filled(header, line):
        return lambda: header + repeated(line, room - 100)

    return {name: Excess(path, filled(*file), "") for name, (path, *file) in full.items()} | {
        "storeys in a file": Excess(
            STATIC, lambda: storeys + b"3,9\n" * (limits.storeys + 1), "storeys"
        ),
        "curve points in a file": Excess(
            CURVE, lambda: curve + b"0.1,9\n" * (limits.curve_points + 1), "curve_points"
        ),
        "curve points in XLSX": Excess(
            CURVE, lambda: workbook(repeated(row(0.125, 900.25), room * 0.95)), ""
        ),
        "storeys in XLSX": Excess(STATIC, lambda: workbook(repeated(row(3, 900), room * 0.95)), ""),
    }


def _costs(limits):
    suite = {"records": "p695-far-field"}
    periods = [0.05 + n / 500 for n in range(limits.periods)]
    levels = [1.5 + n / 100 for n in range(limits.periods)]
    slow = {"acceleration": [0.1, -0.1] * 5000, "dt": 1}
    large = suite | {"periods": periods, "damping": [n / 200 for n in range(20)]}

    def costly(route, fields, **options):
        return Excess(f"/v1/{route}", lambda: as_json(**fields), "s of CPU", 422, **options)

    backbone = {"capping_ductility": 3, "softening": 0.3, "fracture_ductility": 10, "cy": 0.2}
    return {
        "a tiny period, ductility": costly(
            "spectra/ductility", slow | {"periods": [1e-4], "ductility": 4}
        ),
        "a tiny period, strength": costly("spectra/strength", slow | {"periods": [1e-4], "r": 4}),
        "a tiny period, response": costly("sdof/response", slow | {"period": 1e-9, "cy": 0.1}),
        "a tiny period, IDA": costly("fragility/ida", slow | backbone | {"period": 1e-4}),
        "periods × records × ductilities": costly(
            "spectra/ductility",
            suite | {"periods": periods, "ductility": levels, "damping": large["damping"]},
        ),
        **{
            f"a large reply as {name}": costly(
                f"spectra/elastic?format={name}", large, fits_a_job=True
            )
            for name in ("csv", "xml", "xlsx", "html", "png")
        },
    }
