"""The workbook, recalculated by LibreOffice against gunicorn."""

import io
import re
import shutil
from urllib.parse import quote

import openpyxl
import pytest
import requests
from click.testing import CliRunner

from service.cli import main
from tests.clients.libreoffice import recalculate
from tests.live_server import free_port, live_server, own_data_dir
from tests.manual.blocks import blocks_in
from tests.replies import accepted

KEY = "a+key&more=1"


def rows_of(sheet):
    """Each row by its first cell; the first such row, where several start alike."""
    return {row[0].value: row for row in reversed(list(sheet.iter_rows(max_col=6)))}


def table_under(sheet, heading, width):
    first = rows_of(sheet)[heading][0].row + 1
    rows = sheet.iter_rows(min_row=first, max_col=width, values_only=True)
    return [list(row) for row in rows if row[-1] not in (None, "")]


def shown(sheet, name):
    return [row[1].value for row in sheet.iter_rows(max_col=2) if row[0].value == name][-1]


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def edited(content, changes, without=()):
    """A change has a sheet, text in its first column, rows further down, a column and a value."""
    book = openpyxl.load_workbook(io.BytesIO(content))
    book["Setup"]["F1"] = '=1/2&""'
    for name, label, down, column, value in [("Setup", "API key", 0, 1, KEY), *changes]:
        sheet = book[name]
        row = next(cell.row for cell in sheet["A"] if label in str(cell.value))
        sheet.cell(row + down, column + 1).value = value
    for name in without:
        del book[name]
    return saved(book)


def documented_formulas(url):
    """The formulas of the manual, down column E, as a file stores them."""
    book = openpyxl.Workbook()
    book.active.append([0.9, 3.5, 1500.5])
    book.active.append([None, 3.5, 1500.5])
    for row, block in enumerate(blocks_in("excel"), start=1):
        formula = block.code.strip()
        formula = re.sub("WEBSERVICE|NUMBERVALUE|TEXTJOIN|FILTERXML", r"_xlfn.\g<0>", formula)
        formula = formula.replace("?", f"?api_key={quote(KEY)}&")
        book.active.cell(row, 5, formula.replace("http://127.0.0.1:8000", url))
    return saved(book)


def cases(content):
    other = [
        ("Setup", "units", 0, 1, "tonf"),
        ("Setup", "Code", 1, 1, "iran-2800-4"),
        ("Setup", "(iran-2800-4)", 2, 1, 0.33),
        ("Loads", '"heights (', 1, 0, "۳٫۵"),
        ("Loads", '"heights (', 2, 0, 3.125),
        ("R factor", "Pushover curve", 4, 1, "3,935"),
    ]
    faults = [
        ("Loads", '"heights (', 5, 0, 3),
        ("Spectrum", "more fields", 0, 1, "periods=" + "1," * 1100),
        ("R factor", "period (s)", 0, 1, -0.5),
    ]
    nowhere = [("Setup", "address", 0, 1, f"http://127.0.0.1:{free_port()}")]
    return {
        "no key": content,
        "example": edited(content, []),
        "other": edited(content, other, ["Spectrum"]),
        "faults": edited(content, faults),
        "no server": edited(content, nowhere, ["Spectrum", "R factor"]),
    }


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory, settings):
    """Each case, as LibreOffice leaves it in a locale of decimal commas."""
    if not shutil.which("soffice"):
        pytest.skip("install LibreOffice Calc (libreoffice-calc) to recalculate the workbook")
    folder = tmp_path_factory.mktemp("workbook")
    data_dir = own_data_dir(folder / "data", settings.data_dir)
    with live_server(folder / "log", data_dir, workers=1, job_workers=0, api_keys=KEY) as server:
        content = requests.get(f"{server.url}/workbook.xlsx", timeout=60).content
        books = cases(content) | {"manual": documented_formulas(server.url)}
        return recalculate(books, folder, "de-DE")


def test_the_example_gives_the_forces_and_spectrum_of_the_code(recalculated):
    book = recalculated["example"]
    assert book["Setup"]["F1"].value == "0,5"
    assert shown(book["Setup"], "status") == "connected"
    loads = book["Loads"]
    # On the plateau Cs = SDS / R, and with k = 1 the forces follow weight times elevation.
    assert (shown(loads, "coefficient"), shown(loads, "base_shear (kN)")) == (0.125, 1050)
    shares = [3000 * 4, 3000 * 7.2, 2400 * 10.4]
    forces = [row[3] for row in table_under(loads, "heights (m)", 6)]
    assert forces == pytest.approx([1050 * share / sum(shares) for share in shares])
    spectrum = {t: rest for t, *rest in table_under(book["Spectrum"], "periods (s)", 3)}
    assert spectrum[0] == [0.4, 0.05]
    assert spectrum[1.5] == pytest.approx([0.6 / 1.5, 0.6 / 1.5 / 8])
    assert spectrum[10] == pytest.approx([0.6 * 8 / 100, 0.6 / 100])
    assert shown(book["Spectrum"], "warnings") == "none"


def test_r_is_that_of_the_same_curve_as_json(recalculated, client):
    sheet = recalculated["example"]["R factor"]
    displacement, shear = zip(*table_under(sheet, "displacement (m)", 2), strict=True)
    fields = {"displacement": displacement, "base_shear": shear, "period": 0.8}
    reply = accepted(client.post("/v1/pushover/r-factor", json=fields | {"design_shear": 2000}))
    for name in ("ductility", "r_mu", "overstrength", "r", "cd"):
        assert shown(sheet, name) == pytest.approx(reply[name], rel=1e-12)


def test_another_code_other_units_and_a_number_typed_as_text(recalculated):
    loads = recalculated["other"]["Loads"]
    assert [row[2] for row in table_under(loads, "heights (m)", 3)] == [3.5, 6.625, 9.825]
    # A B I / Ru, with B = 2.75 on the plateau of soil III.
    assert shown(loads, "base_shear (tonf)") == pytest.approx(0.33 * 2.75 / 7.5 * 8400)
    assert "no zone with A = 0.33" in shown(loads, "warnings")


def test_the_formulas_of_the_manual_work(recalculated):
    values = [cell.value for cell in recalculated["manual"].active["E"]]
    assert values == [0.9 / 8 * 4000, pytest.approx(3001 / 8 * 2 / 3), "250"]


@pytest.mark.parametrize(
    ("case", "name", "message"),
    [
        ("faults", "Loads", "heights: The list has an empty place"),
        ("faults", "Spectrum", "over 2048 characters"),
        ("faults", "R factor", "period: -0.5 is out of range"),
        ("other", "R factor", "'text-in-B"),
        ("no key", "Setup", "needs an API key"),
        ("no key", "Loads", "needs an API key"),
        ("no server", "Loads", "Check the address"),
    ],
)
def test_a_fault_is_told_in_words_and_leaves_no_result(recalculated, case, name, message):
    sheet = recalculated[case][name]
    assert message in shown(sheet, "status")
    assert not any(isinstance(cell.value, float | int) for row in sheet["C:F"] for cell in row)
    results = [row[1] for label, row in rows_of(sheet).items() if label in ("coefficient", "cd")]
    assert not any(cell.value for cell in results)


def test_no_cell_shows_an_error_code(recalculated):
    sheets = [sheet for book in recalculated.values() for sheet in book]
    cells = [cell for sheet in sheets for row in sheet.iter_rows() for cell in row]
    assert [(c.parent.title, c.coordinate) for c in cells if c.data_type == "e"] == []


def test_the_command_and_the_route_fill_in_an_address_and_no_key(client, settings, tmp_path):
    headers = {"Host": "larzeh.example.com", "X-Forwarded-Proto": "https"}
    served = client.get("/workbook.xlsx?api_key=secret", headers=headers).data
    words = ["workbook", "--url", "https://larzeh.example.com", "-o", str(tmp_path / "w.xlsx")]
    CliRunner().invoke(main, words, env={"LARZEH_DATA_DIR": str(settings.data_dir)})
    assert (tmp_path / "w.xlsx").read_bytes() == served
    setup = openpyxl.load_workbook(io.BytesIO(served))["Setup"]
    assert (shown(setup, "address"), shown(setup, "API key")) == (words[2], None)
