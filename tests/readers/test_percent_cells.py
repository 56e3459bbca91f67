"""A sheet stores 0.02 where it shows 2%, whatever the header above it says."""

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
