"""The sums and statistics that spreadsheets add to a table, and that are no part of its data."""

import re
from collections.abc import Sequence

import numpy as np

from api.context import current
from api.fields import LARGEST
from api.problems import quoted
from api.readers.columns import words
from api.readers.table import Column, Table

_TOTAL = re.compile(
    r"(?:(?:grand |sub ?)?(?:totals?|sum|σ)|جمع|مجموع|المجموع|الاجمالی)\b.*|∑.*|σ\w\w?"
    r"|tot|totale|suma|somme|summe|gesamt|toplam|итого|всего|合计|کل"
)
_STATISTIC = re.compile(
    r"(?:(?:geo|geometric|log|lognormal|ln)[ _]?)?"
    r"(?:mean|median|average|avg|summary|variance|dispersion"
    r"|st(?:d|andard)?\.? ?dev(?:iation)?|std|sigma|beta|β|σ|c\.?o\.?v|percentile|fractile"
    r"|میانگین|میانه|انحراف|متوسط|المتوسط|حداکثر|حداقل|بیشینه|کمینه"
    r"|moyenne|médiane|mediana|promedio|mittelwert|ortalama|среднее)(?![^\W_]).*"
    r"|min(?:imum)?\.?|max(?:imum)?\.?|count|s\.?d\.?|cv|theta|θ|mu|μ"
    r"|(?:p ?)?[0-9]{1,2} ?(?:%|th)(?: (?:percentile|fractile|ida|curve))?|p ?(?:16|50|84)",
    re.IGNORECASE,
)
_LABEL_COLUMNS = 3
_FEWEST_SUMMED = 3
MOST_SUMMARIES = 6


def is_total(label: str) -> bool:
    return _TOTAL.fullmatch(words(label[:100]) or label[:100]) is not None


def sums_up(label: str) -> bool:
    return is_total(label) or _STATISTIC.fullmatch(label[:100].strip(" :=")) is not None


def summary_rows(table: Table) -> dict[int, str]:
    """The label of each row that sums up the others. A word that every row has is no such label."""
    found: dict[int, str] = {}
    # A table that reads from the right has its labels in the last column.
    last = [column for column in table.columns[_LABEL_COLUMNS:][-1:] if _names_rows(column)]
    for column in [*table.columns[:_LABEL_COLUMNS], *last]:
        if not isinstance(column.cells, np.ndarray):
            texts = {cell for cell in column.cells if isinstance(cell, str)}
            # Among numbers, 5% is a value and no fractile.
            named = (text for text in texts if text[:1].isalpha() or not column.is_numeric)
            labels = set(filter(sums_up, named))
            rows = {row: str(cell) for row, cell in enumerate(column.cells) if cell in labels}
            if len(rows) < len(table) - 1:
                found |= rows
    return found


def unnamed_summary_rows(table: Table) -> dict[int, str]:
    """The closing rows that have no known label, and whose numbers are statistics of the others.

    A value may equal the mean by chance, so only a sum counts in a row that is not set apart.
    """
    apart = _first_row_apart(table)
    start = len(table) - 1 if apart is None else apart
    if start < _FEWEST_SUMMED:
        return {}
    rows = range(start, len(table))
    verdicts = [
        _are_statistics(column, start, only_sums=apart is None) for column in table.numeric_columns
    ]
    judged = [[each[row] for each in verdicts if row in each] for row in rows]
    # One large value can be the sum of a few others.
    fewest = 2 if apart is None and start < 3 * _FEWEST_SUMMED else 1
    if all(len(cells) >= fewest and all(cells) for cells in judged):
        return {row: f"line {table.lines[row]}" for row in rows}
    return {}


def _names_rows(column: Column) -> bool:
    return not column.is_numeric and len(set(column.texts)) == len(column.texts)


def _first_row_apart(table: Table) -> int | None:
    """Where a few last rows start that follow the only empty line, or that lack a first cell."""
    gaps = np.flatnonzero(np.diff(table.lines) > 1) + 1
    unlabelled = [row for row, cell in enumerate(table.columns[0].cells) if cell == ""]
    if len(gaps) == 1:
        start = int(gaps[0])
    elif unlabelled and unlabelled[0] + len(unlabelled) == len(table):
        start = unlabelled[0]
    else:
        return None
    return start if len(table) - start <= MOST_SUMMARIES else None


def _are_statistics(column: Column, start: int, *, only_sums: bool) -> dict[int, bool]:
    """For each number from row `start` on, whether it is a statistic of those above, as rounded."""
    values = column.readable_numbers
    above = values[:start][np.abs(values[:start]) < LARGEST]
    if not len(above):
        return {}
    figures = [above.sum()]
    if not only_sums:
        figures += [
            len(above),
            above.mean(),
            np.median(above),
            above.std(),
            above.max(),
            above.min(),
        ]
        figures += [above.std(ddof=1)] if len(above) > 1 else []
        if above.min() > 0 and len(above) > 1:
            logs = np.log(above)
            figures += [np.exp(logs.mean()), logs.mean(), logs.std(), logs.std(ddof=1)]
    rounding = 1e-3 if only_sums else 5e-3
    return {
        row: bool(np.isclose(values[row], figures, rtol=rounding, atol=0).any())
        for row in range(start, len(values))
        if np.isfinite(values[row])
    }


def without_rows(table: Table, summaries: dict[int, str]) -> Table:
    warn_left_out(list(summaries.values()))
    kept = [row for row in range(len(table)) if row not in summaries]
    return table.take(kept) if summaries else table


def warn_left_out(labels: Sequence[str]) -> None:
    if labels:
        listed = ", ".join(map(quoted, labels[:5]))
        current().sheet.warn("left-out", f"Left out of the file, as no result: {listed}.")
