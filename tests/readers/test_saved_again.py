"""A table of any kind gives the same numbers under any mixture of habits in saving it."""

from dataclasses import dataclass

import pytest
from hypothesis import given, note
from hypothesis import strategies as st

from tests.readers.files import workbook
from tests.readers.fuzzing import examples
from tests.readers.samples import SAMPLES

DIGITS = {"western": "0123456789", "persian": "۰۱۲۳۴۵۶۷۸۹", "arabic": "٠١٢٣٤٥٦٧٨٩"}
TITLES = (
    [],
    [["Tower B"], []],
    [["Project 12: results of 2024-03-01"], ["Checked by", "R. K."], []],
    [["پروژه مسکونی ۱۲"]],
)
FOOTERS = ([], [[], []], [[], ["* See note 2 of the report"]], [["Page 1 of 1"]])
CODE_PAGES = ("cp1252", "cp1256")


@dataclass(frozen=True)
class Habits:
    separator: str
    decimal: str
    grouping: str
    negative: str
    exponent: str
    digits: str
    persian: bool
    units: str
    case: str
    quoted: bool
    declared: bool
    direction_mark: str
    title: list
    footer: list
    total: str
    empty_rows: bool
    empty_columns: bool
    line_end: str
    encoding: str

    def number(self, value):
        size = abs(value)
        text = f"{size:.6E}".replace("E", self.exponent) if self.exponent else f"{size:,.10g}"
        grouping = "" if self.grouping == self.decimal.replace("٫", ".") else self.grouping
        text = text.translate({ord(","): grouping, ord("."): self.decimal})
        text = self.negative.format(text) if value < 0 else text
        return self.direction_mark + text.translate(
            str.maketrans("0123456789", DIGITS[self.digits])
        )

    def heading(self, sample):
        names = getattr(sample.names[self.persian], self.case)().split(",")
        units = sample.units[self.persian].split(",")
        if self.units == "row":
            return [names, units]
        pairs = zip(names, units, strict=True)
        return [[self.units.format(name, unit) if unit else name for name, unit in pairs]]

    def rows(self, sample):
        rows = list(sample.rows)
        if sample.total and self.total:
            rows.append((self.total, *(sum(each) for each in list(zip(*rows, strict=True))[1:])))
        if self.separator != "numbers":
            rows = [[c if isinstance(c, str) else self.number(c) for c in row] for row in rows]
        if self.empty_rows:
            rows = [rows[0], [], *rows[1:]]
        rows = [*self.title, *self.heading(sample), *rows, *self.footer]
        width = len(sample.rows[0])
        padded = (["", *row, *[""] * (width + 1 - len(row))] for row in rows)
        return list(padded) if self.empty_columns else rows

    def saved(self, sample):
        rows, separator = self.rows(sample), self.separator
        if separator in ("numbers", "texts"):
            return workbook(About=[["Made by", "R. K."], ["Year", 2024], ["Run", 3]], Data=rows)
        lines = [f"sep={separator}"] if self.declared else []
        lines += [
            separator.join(f'"{c}"' if self.quoted or separator in c else c for c in row)
            for row in rows
        ]
        text = "".join(line + self.line_end for line in lines)
        note(text)
        try:
            # Windows-1256 has only the Arabic form of this letter.
            return (text.replace("ی", "ي") if self.encoding == "cp1256" else text).encode(
                self.encoding
            )
        except UnicodeEncodeError:
            return text.encode()


def one_of(*choices):
    return st.sampled_from(choices)


HABITS = st.builds(
    Habits,
    separator=one_of(",", ";", "\t", "|", "numbers", "texts"),
    decimal=one_of(".", ",", "٫"),
    grouping=one_of("", ",", ".", " ", "\u00a0", "\u202f", "'", "٬"),
    negative=one_of("-{}", "−{}", "–{}", "({})", "{}-"),
    exponent=one_of("", "", "", "E", "D"),
    digits=one_of(*DIGITS),
    units=one_of("{} ({})", "{} [{}]", "{}({})", "row"),
    case=one_of("strip", "upper", "lower"),
    direction_mark=one_of("", "", "\u200f", "\u202b", "\u2066"),
    title=one_of(*TITLES),
    footer=one_of(*FOOTERS),
    total=one_of("", "Total", "جمع کل", "Σ"),
    line_end=one_of("\n", "\r\n", "\r"),
    encoding=one_of("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", *CODE_PAGES),
)


@pytest.mark.parametrize("sample", SAMPLES.values(), ids=SAMPLES)
@examples(15)
@given(habits=HABITS)
def test_a_table_saved_in_any_way_gives_the_same_numbers(client, sample, habits):
    sample.check(sample.send(client, habits.saved(sample)))
