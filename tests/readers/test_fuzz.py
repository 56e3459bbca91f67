"""Whatever the bytes, a reader gives finite numbers or a refusal."""

from contextlib import suppress

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from api.numerals import parse_numbers
from compute.errors import InputError
from tests.readers.files import (
    FIRST,
    NETWORKS,
    SECOND,
    TIME,
    columns,
    peer,
    workbook,
    wrapped,
    zipped,
)
from tests.readers.fuzzing import NOISE, SCRAPS, damaged, examples

SOUND = [
    *(build().encode() for build in NETWORKS.values()),
    columns(TIME, FIRST, SECOND, header="time,NS (g),EW (g)\n", separator=",").encode(),
    columns(TIME, FIRST).encode(),
    columns(FIRST, SECOND).encode(),
    b'{"records": [{"name": "a", "dt": 0.01, "npts": 2, "acceleration": [0, 0.1]}]}',
    b"name,npts,dt (s),acceleration (g)\na,2,0.01,0\na,2,0.01,0.1\n",
    wrapped(np.column_stack([TIME, FIRST]).ravel(), 6, "%10.5f").encode(),
    "".join(
        f"2023-02-06T01:17:{t:05.2f}Z,{a:.4f}\n" for t, a in zip(TIME, FIRST, strict=True)
    ).encode(),
    zipped({"a.AT2": peer()}),
    workbook(Record=[["time", "acc"], [0, 0], [0.01, 0.1]]),
]


@examples(150)
@given(content=NOISE | st.sampled_from(SOUND).flatmap(damaged))
def test_records_are_finite_or_refused(records, content):
    with suppress(InputError):
        for record in records(content, dt=0.01):
            assert np.isfinite(record.acceleration).all()
            assert np.isfinite(record.dt)


@examples(150)
@given(content=SCRAPS | st.tuples(SCRAPS, SCRAPS).map(lambda parts: parts[0] + parts[1] * 300))
def test_tables_are_rectangular_or_refused(table, content):
    with suppress(InputError):
        read = table(content)
        for column in read.columns:
            assert len(column.texts) == len(read)
            assert np.isfinite(column.numbers()).all()


@examples(150)
@given(
    rows=st.lists(st.tuples(*[st.floats(-1e6, 1e6)] * 3), min_size=1, max_size=6),
    separator=st.sampled_from([",", ";", "\t", " ", " | "]),
    form=st.sampled_from(["{:.4f}", "{:.9E}", "{:,.2f}"]),
    comma=st.booleans(),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le"]),
)
def test_written_numbers_read_back(table, rows, separator, form, comma, encoding):
    def cell(value):
        text = form.format(value).translate(str.maketrans(".,", ",.") if comma else {})
        return f'"{text}"' if separator in text else text

    lines = [["a", "b", "c"], *([cell(value) for value in row] for row in rows)]
    read = table("\n".join(map(separator.join, lines)).encode(encoding))
    values = np.column_stack([column.numbers() for column in read.columns])
    np.testing.assert_allclose(values, rows, atol=0.0051)


@examples(50)
@given(values=st.lists(st.floats(-1e9, 1e9), min_size=1, max_size=5), comma=st.booleans())
def test_a_typed_list_reads_back(values, comma):
    text = ";".join(map(repr, values)).replace(".", "," if comma else ".")
    assert parse_numbers(text, decimal_comma=comma) == values
