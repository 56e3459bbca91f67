"""A sheet may store 0.02 and show 2%. Its header speaks of what it shows."""

import io

import openpyxl
import pytest

from tests.readers.samples import SAMPLES
from tests.replies import accepted, member


def formatted(heading, rows, number_format, scale):
    """With the last column in that format."""
    book = openpyxl.Workbook()
    for row in [*heading, *([*row[:-1], scale * row[-1]] for row in rows)]:
        book.active.append(row)
    for row in book.active.iter_rows(min_row=len(heading) + 1):
        row[-1].number_format = number_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def as_csv(header, rows):
    return "\n".join(",".join(map(str, row)) for row in [header, *rows])


FORMATS = [("0.00%", 1), ("[Red]0.0%;-0.0%", 1), ('0.00"%"', 100), ("0.00\\%", 100), ("0.00", 100)]


@pytest.mark.parametrize(("number_format", "scale"), FORMATS)
@pytest.mark.parametrize(
    "heading",
    [[["Sa (g)", "Drift (%)"]], [["Sa (g)", "IDR%"]], [["Drifts in %"], ["Sa (g)", "Drift"]]],
)
def test_drifts(client, heading, number_format, scale):
    route, rows = f"/v1/{SAMPLES['cloud'].route}", SAMPLES["cloud"].rows
    clean = accepted(client.post(route, data=as_csv(["Sa (g)", "Drift"], rows)))
    reply = accepted(client.post(route, data=formatted(heading, rows, number_format, scale)))
    median = "limit_states.0.median"
    assert member(reply, median) == pytest.approx(member(clean, median))


@pytest.mark.parametrize("name", ["PoE in 50 years (%)", "PoE in 50 years"])
def test_probabilities(client, name):
    route, rows = "/v1/fragility/risk?median=1&beta=0.5", [(0.1, 0.5), (0.4, 0.1), (0.8, 0.02)]
    clean = accepted(client.post(route, data=as_csv(["Sa (g)", "PoE in 50 years"], rows)))
    reply = accepted(client.post(route, data=formatted([["Sa (g)", name]], rows, "0%", 1)))
    assert reply["annual_rate"] == pytest.approx(clean["annual_rate"])


@pytest.mark.parametrize(
    ("name", "number_format", "scale"),
    [
        ("Weight (kN)", "#,##0.00_);(#,##0.00)", 1),
        ("Weight (kN)", '0.0 "kN"', 1),
        ("Weight (kN)", "#,##0,", 1000),
        ("Weight", '#,##0.0,\\ "kN"', 1000),
        ("Weight", '0.0 "tonf"', 1 / 9.80665),
        ("Weight", "0\\ \\k\\g", 1000 / 9.80665),
        ("Weight (N)", '#,##0,"k"', 1000),
        ("Weight (N)", '0.00,,"M"', 1000),
    ],
)
def test_weights(client, name, number_format, scale):
    rows = [(1, 4, 3150), (2, 3.2, 3000), (3, 3.2, 2400)]
    content = formatted([["Storey", "Height (m)", name]], rows, number_format, scale)
    reply = accepted(client.post(f"/v1/{SAMPLES['storeys'].route}", data=content))
    assert reply["inputs"]["weights"] == pytest.approx([3150, 3000, 2400])


@pytest.mark.parametrize(
    ("name", "number_format", "scale"), [("acc (%g)", "0.0%", 1), ("acc", '0.0 "gal"', 980.665)]
)
def test_accelerations(records, name, number_format, scale):
    samples = [0, 0.1, -0.25, 0.05] * 100
    rows = [(0.01 * step, sample) for step, sample in enumerate(samples)]
    (record,) = records(formatted([["time (s)", name]], rows, number_format, scale))
    assert record.acceleration.tolist() == pytest.approx(samples)


def test_intensities_shown_with_their_unit_head_the_columns_of_an_ida(client):
    rows = [["Record", 0.125, 0.4, 0.8], ["a", 0.01, 0.04, 0.2], ["b", 0.01, 0.05, 0.3]]
    book = openpyxl.load_workbook(io.BytesIO(formatted([], rows, "General", 1)))
    for cell in book.active[1]:
        cell.number_format = '0.0 "g"'
    book.save(content := io.BytesIO())
    clean = accepted(client.post("/v1/fragility/fit", data=as_csv(rows[0], rows[1:])))
    reply = accepted(client.post("/v1/fragility/fit", data=content.getvalue()))
    assert reply["capacities"] == clean["capacities"]
