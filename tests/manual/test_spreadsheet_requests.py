"""Power Query and Google Sheets cannot run in a test, so their requests are sent for them."""

import csv
import re
from io import BytesIO

import openpyxl

from tests.live_server import ROOT
from tests.manual.blocks import blocks_in


def test_the_power_query_gets_the_sheet_that_it_loads(client):
    (block,) = blocks_in("powerquery")
    text = dict(re.findall(r'(\w+) = "(.*?)"', block.code))
    query = dict(re.findall(r'(\w+) = "(.*?)"', re.search(r"Query = \[.*\]", block.code)[0]))
    file = ROOT / "examples" / re.search(r'File\.Contents\(".*\\(.*?)"', block.code)[1]
    response = client.post(text["RelativePath"], query_string=query, data=file.read_bytes())
    book = openpyxl.load_workbook(BytesIO(response.data), read_only=True)
    header, first, *_ = book[text["Item"]].values
    assert isinstance(first[header.index("psa (g)")], float)

    refusal = client.post(text["RelativePath"], query_string=query, data=b"no record")
    assert str(refusal.status_code) in re.search(r"ManualStatusHandling = .*", block.code)[0]
    assert refusal.json[re.search(r"Json\.Document\(Body\)\[(\w+)\]", block.code)[1]]


def test_the_sheets_formula_gets_the_spectrum(client):
    (block,) = blocks_in("sheets")
    start = re.search(r'https://[^/]+(.*?)"&A1', block.code)[1]
    rows = list(csv.DictReader(client.get(f"{start}1").text.splitlines()))
    assert max(float(row["design (g)"]) for row in rows) == 1 / 8  # SDS/R
