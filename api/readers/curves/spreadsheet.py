"""A curve in one table: two bare columns, two named ones among others, or two rows."""

import numpy as np

from api.context import current
from api.problems import quoted
from api.readers.curves.cases import case_column, case_names, choose_case, rows_of
from api.readers.curves.headers import (
    DISPLACEMENT,
    SHEAR,
    Axis,
    describe,
    matching,
    named_column,
    number_of,
)
from api.readers.curves.points import Points, Selection, counts_steps, lead, unit_of, values_of
from api.readers.summaries import MOST_SUMMARIES, summary_rows, without_rows
from api.readers.table import Column, Table
from compute.arrays import FloatArray
from compute.errors import InputError

_MOST_ROW_LABELS = 500


def holds_curve(table: Table, selection: Selection) -> bool:
    """Whether the table has a header for each axis."""
    table = _upright(table)
    return table.has_header and all(
        matching(table, wanted) if wanted else axis.candidates(table)
        for axis, wanted in ((DISPLACEMENT, selection.x_column), (SHEAR, selection.y_column))
    )


def read(table: Table, selection: Selection) -> Points:
    table, case = _one_case(_upright(table), selection.case)
    _refuse_storey_results(table)
    table = _without_closing_summaries(table)
    x = _identified(table, DISPLACEMENT, selection.x_column)
    y = _identified(table, SHEAR, selection.y_column)
    if x is None or y is None:
        x, y = _by_elimination(table, x, y)
    if x is y:
        raise InputError("y_column", "This is the column of displacements too. Name another.")
    displacement, shear = values_of(x, y)
    return Points(
        displacement * unit_of(x, DISPLACEMENT.dimension),
        shear * unit_of(y, SHEAR.dimension),
        Selection(_label(x, table), _label(y, table), case),
    )


def _upright(table: Table) -> Table:
    """The table turned, if its series run along rows."""
    first, width = table.columns[0], len(table.columns)
    if width < 3 or len(table) > _MOST_ROW_LABELS:
        return table
    if first.is_numeric:
        return table.transposed() if len(table) == 2 and not table.has_header else table
    if DISPLACEMENT.candidates(table) and SHEAR.candidates(table):
        return table
    turned = table.transposed()
    is_labelled = DISPLACEMENT.candidates(turned) or SHEAR.candidates(turned)
    return turned if is_labelled or len(table) == 2 else table


def _one_case(table: Table, wanted: str | None) -> tuple[Table, str | None]:
    column = case_column(table)
    if column is None and wanted is not None:
        column = next((c for c in table.columns if not c.is_numeric and wanted in c.texts), None)
        if column is None:
            raise InputError("case", "The file has no column of load cases. Leave case out.")
    if column is None:
        return table, None
    names = case_names(column)
    case = choose_case(names, wanted)
    return rows_of(table, names, case), case


def _without_closing_summaries(table: Table) -> Table:
    """Without rows such as Max at the end. Within the curve, such a word marks a real point."""
    summaries, first = summary_rows(table), len(table)
    while first - 1 in summaries:
        first -= 1
    # ETABS calls the steps of a push Max and Min.
    if len(summaries) > MOST_SUMMARIES or first < 3:
        return table
    return without_rows(table, {row: label for row, label in summaries.items() if row >= first})


def _refuse_storey_results(table: Table) -> None:
    for column in table.columns:
        if (
            column.name in ("story", "storey", "floor", "level")
            and len(set(column.texts) - {""}) > 1
        ):
            raise table.error(
                "The rows belong to several storeys. Send base shear against roof displacement, "
                "or ETABS's Story Forces and Joint Displacements tables together."
            )


def _identified(table: Table, axis: Axis, wanted: str | None) -> Column | None:
    if wanted is not None:
        column = named_column(table, wanted, axis.field)
        if axis.rules_out(column):
            current().sheet.warn(
                "column-doubtful",
                f"{quoted(column.header)} was taken as the {axis.meaning}, as {axis.field} asks, "
                "though its header says otherwise. Results carry its scale.",
            )
        return column
    found = axis.candidates(table)
    if len(found) > 1:
        return _pushed_component(table, axis, found)
    return found[0] if found else None


def _pushed_component(table: Table, axis: Axis, found: list[Column]) -> Column:
    """Of an X and a Y column, the one that moves. Any other tie is the caller's to break."""
    if len(found) == 2 and found[0].name.replace("x", "y") == found[1].name != found[0].name:
        travel = [np.ptp(np.nan_to_num(column.numbers(gaps=True))) for column in found]
        if found[0].unit == found[1].unit and min(travel) < 0.2 * max(travel):
            return found[int(np.argmax(travel))]
    in_rows = " If each row is a curve, send one as displacement and base_shear." * (len(found) > 2)
    raise InputError(
        axis.field,
        f"Columns {describe(table, found)} could each be the {axis.meaning}. Name one in "
        f"{axis.field}, by its header or number.{in_rows}",
    )


def _by_elimination(table: Table, x: Column | None, y: Column | None) -> tuple[Column, Column]:
    missing = [axis for axis, column in ((DISPLACEMENT, x), (SHEAR, y)) if column is None]
    left = [
        column
        for column in table.numeric_columns
        if column not in (x, y) and not any(axis.rules_out(column) for axis in missing)
    ]
    if len(left) == len(missing) + 1 and counts_steps(values_of(left[0])[0]):
        left = left[1:]
    if len(left) != len(missing):
        raise _not_found(table, missing[0])
    x, y = x or left[0], y or left[-1]
    _check_guess(table, x, y, guessed_x=DISPLACEMENT in missing)
    current().sheet.warn(
        "columns-assumed",
        f"Column {describe(table, [x])} was taken as the roof displacement and column "
        f"{describe(table, [y])} as the base shear; a drift ratio or a load factor would look the "
        "same. x_column and y_column choose others.",
    )
    return x, y


def _not_found(table: Table, axis: Axis) -> InputError:
    for column in table.find_all(*axis.tiers[0]):
        if not column.is_numeric and not axis.rules_out(column):
            return table.error(
                f"Column {quoted(column.header)} holds text. Leave only numbers in it, with the "
                "unit in its header."
            )
    message = f"No single column is the {axis.meaning}. The columns are {describe(table)}."
    if table.has_header:
        return InputError(
            axis.field,
            f"{message} A step, a ratio or a load factor will not do: send the {axis.meaning} "
            f"itself, and name its column in {axis.field}.",
        )
    return InputError(
        axis.field,
        f"{message} Give x_column and y_column by number. An OpenSees recorder file needs its "
        "partner: send the displacements and the reactions together.",
    )


def _check_guess(table: Table, x: Column, y: Column, *, guessed_x: bool) -> None:
    across, up = values_of(x, y)
    first, second = number_of(x, table), number_of(y, table)
    as_guessed = f"x_column={first} and y_column={second}"
    if guessed_x and counts_steps(across):
        raise InputError(
            "x_column",
            f"Column {first} counts in ones, as a step number does. Send the displacements, or "
            f"{as_guessed} if these are they.",
        )
    if counts_steps(up) or _is_swapped(across, up):
        raise InputError(
            "x_column",
            f"Column {first} behaves like a force or a load factor, and column {second} like a "
            f"displacement. If column {first} is the base shear, send x_column={second} and "
            f"y_column={first}; if it is a load factor, send the reactions too. To keep the "
            f"order, send {as_guessed}.",
        )


def _is_swapped(across: FloatArray, up: FloatArray) -> bool:
    ahead = lead(across, up)
    # A shear is the larger number in nearly any units, which decides for a straight line.
    larger = np.median(np.nan_to_num(np.abs(across))) > np.median(np.nan_to_num(np.abs(up)))
    return ahead < -0.02 or (ahead < 0.02 and bool(larger))


def _label(column: Column, table: Table) -> str:
    is_unique = column.header and matching(table, column.header) == [column]
    return column.header if is_unique else str(number_of(column, table))
