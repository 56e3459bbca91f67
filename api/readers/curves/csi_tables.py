"""A curve from two result tables of ETABS or SAP2000, joined on load case and step."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from api.context import current
from api.readers.curves.cases import case_column, case_names, choose_case, rows_of
from api.readers.curves.headers import named_column
from api.readers.curves.points import Points, Selection, unit_of
from api.readers.table import Column, Dimension, Table
from compute.arrays import FloatArray

# For each direction, the headers of its shear and of its displacement.
_DIRECTIONS = (
    (("vx", "fx", "global fx"), ("ux", "u 1")),
    (("vy", "fy", "global fy"), ("uy", "u 2")),
)
_STEP = ("step number", "step num", "stepnum", "step")
_STOREY = ("story", "storey")
_JOINT = ("unique name", "joint", "label", "point")


def find_pair(tables: Sequence[Table]) -> tuple[Table, Table] | None:
    """The table of base reactions or storey forces, and the table of displacements."""
    with_cases = [table for table in tables if case_column(table)]
    forces = [table for table in with_cases if any(_column(table, v) for v, _ in _DIRECTIONS)]
    moves = [table for table in with_cases if any(_column(table, u) for _, u in _DIRECTIONS)]
    # Reactions joint by joint are no base shear, and base reactions need no choice of storey.
    forces = sorted(
        (table for table in forces if not _column(table, _JOINT)),
        key=lambda table: _column(table, _STOREY) is not None,
    )
    return (forces[0], moves[0]) if forces and moves else None


def read(forces: Table, moves: Table, selection: Selection) -> Points:
    (forces, force_cases), (moves, move_cases) = _stepped(forces), _stepped(moves)
    in_both = set(move_cases)
    shared = [name for name in force_cases if name in in_both]
    if not shared:
        raise forces.error("No load case is in both tables. Export both for the pushover case.")
    case = choose_case(shared, selection.case)
    forces, base = _at_base(rows_of(forces, force_cases, case))
    moves = rows_of(moves, move_cases, case)
    x, y = _columns(forces, moves, selection)
    rows, roof = _at_roof(moves, x)
    shears, displacements = _by_step(forces, y, range(len(forces))), _by_step(moves, x, rows)
    if any(len(values) > 1 for values in shears.values()):
        raise forces.error(f"{case} has several shears for one step. Export each step once.")
    if shears.keys() != displacements.keys():
        step = min(shears.keys() ^ displacements.keys())
        raise forces.error(f"Step {step:g} of {case} is in only one table. Export both again.")
    current().sheet.warn(
        "curve-assembled",
        f"The curve was joined from two tables: {y.header} {base}, against {x.header} {roof}.",
    )
    steps = sorted(shears)
    return Points(
        np.array([np.mean(displacements[s]) for s in steps]) * unit_of(x, Dimension.LENGTH),
        np.array([shears[s][0] for s in steps]) * unit_of(y, Dimension.FORCE),
        Selection(x.header, y.header, case),
    )


def _column(table: Table, names: Sequence[str]) -> Column | None:
    return next((c for name in names for c in table.columns if c.name == name), None)


def _stepped(table: Table) -> tuple[Table, list[str]]:
    """The rows that have a step number, and the load case of each."""
    step, case = _column(table, _STEP), case_column(table)
    rows = np.flatnonzero(~np.isnan(step.numbers(gaps=True))).tolist() if step else []
    if not rows or case is None:
        raise table.error("There are no step numbers. Export the results step by step.")
    names = case_names(case)
    return table.take(rows), [names[row] for row in rows]


def _at_base(forces: Table) -> tuple[Table, str]:
    location = _column(forces, ["location"])
    if location and "Bottom" in location.texts:
        forces = rows_of(forces, location.texts, "Bottom")
    storey, axial = _column(forces, _STOREY), _column(forces, ["p"])
    if storey is None:
        return forces, "of the base reactions"
    # ETABS lists storeys from the top down; the gravity load shows the order in a sorted table.
    loads = np.abs(axial.numbers()) if axial else np.zeros(len(forces))
    if not loads.max() > 1.05 * loads.min() + 1:
        shears = [c for names, _ in _DIRECTIONS if (c := _column(forces, names))]
        loads = np.max([np.abs(column.numbers()) for column in shears], axis=0)
    lowest = storey.texts[int(loads.argmax())]
    return rows_of(forces, storey.texts, lowest), f"in storey {lowest}"


def _columns(forces: Table, moves: Table, selection: Selection) -> tuple[Column, Column]:
    pairs = [(_column(moves, u), _column(forces, v)) for v, u in _DIRECTIONS]
    x = named_column(moves, selection.x_column, "x_column") if selection.x_column else None
    y = named_column(forces, selection.y_column, "y_column") if selection.y_column else None
    if x and y:
        return x, y
    fitting = [(u, v) for u, v in pairs if u and v and x in (None, u) and y in (None, v)]
    if not fitting:
        raise forces.error(
            "No shear and displacement share a direction. Give x_column and y_column."
        )
    return max(fitting, key=lambda pair: np.abs(pair[1].numbers()).max())


def _at_roof(moves: Table, x: Column) -> tuple[list[int], str]:
    """The rows of the storey, or else the joint, that moves furthest."""
    group = _column(moves, _STOREY) or _column(moves, _JOINT)
    if group is None:
        return list(range(len(moves))), "as listed"
    places: dict[str, list[int]] = defaultdict(list)
    for row, name in enumerate(group.texts):
        places[name].append(row)
    steps = _steps(moves)
    if len({frozenset(steps[rows]) for rows in places.values()}) > 1:
        raise moves.error("Some joints lack steps that others have. Export the whole table again.")
    values = x.numbers()
    roof = max(places, key=lambda name: np.ptp(values[places[name]]))
    joint = _column(moves, _JOINT)
    joints = len({joint.texts[row] for row in places[roof]}) if joint else 1
    return places[roof], f"at {roof}" + f" (the mean of {joints} joints)" * (joints > 1)


def _steps(table: Table) -> FloatArray:
    return next(c for name in _STEP for c in table.columns if c.name == name).numbers()


def _by_step(table: Table, column: Column, rows: Sequence[int]) -> dict[float, list[float]]:
    steps, values = _steps(table), np.clip(column.numbers(), -1e100, 1e100)
    grouped: dict[float, list[float]] = defaultdict(list)
    for row in rows:
        grouped[steps[row]].append(values[row])
    return grouped
