"""Records in the columns of a table, with or without a column of times."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from api.context import current
from api.readers.columns import Lines, Source
from api.readers.records.clocks import clock_step
from api.readers.records.remarks import Remarks, read_remarks
from api.readers.records.roles import (
    Role,
    integrals,
    looks_like_a_curve,
    orientation_of_column,
    role_of,
    runs_along_rows,
)
from api.readers.records.series import LARGEST_VALUE, NotAccelerationError, Series, not_acceleration
from api.readers.records.times import are_pairs, even_step, refuse_times_among
from api.readers.records.titles import without_title
from api.readers.table import Column, Dimension, Table
from compute.arrays import FloatArray
from compute.records.record import Orientation

_LAST_REMARKS = 5
_NO_READING = (-999, -999.9, -999.99, -9999, -99999, 9999, 99999)
_SLOW_TIME = ("min", "mins", "minutes", "h", "hr", "hours", "days")
_OTHER_CONTENT = {
    Role.SPECTRUM: "a spectrum",
    Role.FORCE: "forces",
    Role.VELOCITY: "velocity",
    Role.DISPLACEMENT: "displacement",
    Role.RAW: "counts or volts",
}


@dataclass(frozen=True)
class _Track:
    """A column, with its place from 1 and the column of times that serves it."""

    column: Column
    place: int
    values: FloatArray
    role: Role
    time: "_Track | None" = None


def read_columns(table: Table) -> Iterator[Series]:
    current().limits.check("records", len(table.columns) // 4, "file")
    table = without_title(table)
    tracks = _tracks(table)
    timed = [track for track in tracks if track.role == Role.TIME]
    # Above bare samples, what was taken for a header may be the last line of the title.
    heading = [] if timed or len(tracks) > 1 else [track.column.header for track in tracks]
    remarks = read_remarks([*table.notes, *table.footer[:_LAST_REMARKS], *heading], table.source)
    matrix = _matrix(tracks)
    if matrix is not None and len(timed) > 1 and timed[0].values[0] != timed[1].values[0]:
        if len(tracks) == 2 * len(timed) and are_pairs(matrix.ravel()):
            lines = table.lines.repeat(len(tracks))
            yield from read_columns(paired(matrix.ravel(), lines, table))
            return
        refuse_times_among(matrix.ravel(), table.source)
    if matrix is not None and not timed and _is_wrapped(matrix, remarks, table):
        title = " ".join(track.column.header for track in tracks)
        remarks = read_remarks([*table.notes, title], table.source)
        yield wrapped_series(matrix.ravel(), remarks, table.source)
        return
    motions = _motions(tracks, remarks, table)
    if len(motions) == len(tracks) > 1 and not table.has_header and remarks.count is None:
        _vouch_for_columns(matrix, table)
    clock_fault = ""
    if not timed:
        _warn_of_skipped_rows(table)
    if not timed and remarks.dt is None:
        step, clock_fault = clock_step(table)
        remarks = replace(remarks, dt=step)
    if len(tracks) == 1:
        motions, remarks = _without_leading_count(motions[0], remarks)
    units = [track.column.size(Dimension.ACCELERATION) for track in motions]
    stated = set(units) - {None}
    shared = stated.pop() if len(stated) == 1 else remarks.unit
    for track, unit in zip(motions, units, strict=True):
        remarks.check_count(len(track.values), table.source)
        _refuse_marked_gap(track)
        orientation = orientation_of_column(track.column)
        named = len(motions) > 1 or orientation != Orientation.UNKNOWN
        component = track.column.label or f"column {track.place}" if named else remarks.component
        yield Series(
            track.values,
            _format(table, tracks),
            _step(track, remarks),
            unit or shared,
            component,
            orientation=orientation if named else None,
            clock_fault=clock_fault,
        )


def paired(values: FloatArray, lines: Lines, table: Table) -> Table:
    """Times and samples that alternate, as two columns under the table's first two headers."""
    heads = table.columns[:2] or [Column(table.source, "", values, lines)] * 2
    columns = [
        replace(head, cells=values[place::2], lines=lines[place::2])
        for place, head in enumerate(heads)
    ]
    return replace(table, columns=columns)


def wrapped_series(values: FloatArray, remarks: Remarks, source: Source) -> Series:
    remarks.refuse_other(source)
    remarks.check_count(len(values), source)
    refuse_times_among(values, source)
    return Series(values, "wrapped_values", remarks.dt, remarks.unit, remarks.component)


def _tracks(table: Table) -> list[_Track]:
    columns = [column for column in table.columns if not column.is_text]
    tracks: list[_Track] = []
    time = None
    for place, column in enumerate(columns, start=1):
        values = _values(column, uneven_lengths=table.has_header and len(columns) > 2)
        leading = place < len(columns) and all(each.role == Role.ROW_NUMBER for each in tracks)
        role = role_of(column, values, leading=leading) if len(values) > 1 else Role.UNNAMED
        if len(columns) == 1 and role == Role.ROW_NUMBER:
            role = Role.UNNAMED
        tracks.append(_Track(column, place, values, role, time))
        time = tracks[-1] if role == Role.TIME else time
    return [replace(track, time=track.time or time) for track in tracks]


def _values(column: Column, *, uneven_lengths: bool) -> FloatArray:
    """The numbers. Beside a longer record, one may end early; one row short, it is cut off."""
    values = column.numbers(gaps=True)
    filled = np.flatnonzero(~np.isnan(values))
    length = len(filled)
    ends_early = uneven_lengths and 1 < length < len(values) - 1 and filled[-1] == length - 1
    if not ends_early or any(column.cells[length:]):
        values = column.numbers()
    values = values[:length]
    if np.abs(values).max() > LARGEST_VALUE:
        row = int(np.abs(values).argmax())
        raise column.error(row, f"{values[row]:g} is far too large for a record. Mend it.")
    return values


def _motions(tracks: Sequence[_Track], remarks: Remarks, table: Table) -> list[_Track]:
    """The columns of acceleration."""
    roles = {track.role for track in tracks}
    others = [content for role, content in _OTHER_CONTENT.items() if role in roles]
    if Role.SPECTRUM in roles and (Role.TIME not in roles or Role.ACCELERATION not in roles):
        raise not_acceleration(table.source, others[0])
    unnamed = [track for track in tracks if track.role == Role.UNNAMED]
    if Role.ACCELERATION in roles:
        if len(tracks) == 1:
            remarks.refuse_other(table.source)
        left_out = [t for t in unnamed if orientation_of_column(t.column) == Orientation.UNKNOWN]
    else:
        remarks.refuse_other(table.source)
        left_out = unnamed if others and Role.TIME not in roles else []
    motions = [t for t in tracks if t.role in (Role.ACCELERATION, Role.UNNAMED)]
    motions = [track for track in motions if not any(track is each for each in left_out)]
    if not motions:
        raise not_acceleration(table.source, others[0] if others else "only times or labels")
    _refuse_curve(motions, table)
    if unnamed and len(motions) > 1:
        found = integrals([track.values for track in motions], _step(motions[0], remarks))
        left_out += [motions[place] for place in sorted(found)]
        motions = [track for place, track in enumerate(motions) if place not in found]
    if left_out:
        names = ", ".join(t.column.header[:30] or f"column {t.place}" for t in left_out[:10])
        current().sheet.warn(
            "columns-left-out",
            f"Left out of {table.name or 'the file'} as velocity, displacement or other data: "
            f"{names}. Head a column with its unit of acceleration to have it read.",
        )
    return motions


def _refuse_curve(motions: Sequence[_Track], table: Table) -> None:
    time = motions[0].time
    unnamed_time = time is not None and len(time.column.label) < 3
    if unnamed_time and all(looks_like_a_curve(track.values) for track in motions):
        raise NotAccelerationError(
            "file",
            f"The values of {table.name or 'the file'} never cross zero, so it seems to be a "
            "spectrum or a curve. Send a record; if it is one, head its columns time and "
            "acceleration.",
        )


def _matrix(tracks: Sequence[_Track]) -> FloatArray | None:
    """Several columns of one length, side by side."""
    if len(tracks) < 2 or len({len(track.values) for track in tracks}) > 1:
        return None
    return np.stack([track.values for track in tracks], axis=1)


def _is_wrapped(matrix: FloatArray, remarks: Remarks, table: Table) -> bool:
    if remarks.count is not None and not table.has_header:
        return remarks.count != len(matrix)
    wrapped = runs_along_rows(matrix) is True
    if wrapped:
        _warn_of_layout(table, "one record, along the rows")
    return wrapped


def _vouch_for_columns(matrix: FloatArray | None, table: Table) -> None:
    if matrix is not None and runs_along_rows(matrix) is None:
        raise table.error(
            f"There is no column of times, and the {matrix.shape[1]} columns could be as many "
            "records, or one record written along the rows. Name the columns in a header row, or "
            f"add the line NPTS={matrix.size}, DT=<step> above one record."
        )
    _warn_of_layout(table, "a record each")


def _warn_of_skipped_rows(table: Table) -> None:
    """With no times, nothing else would show that a sample is missing."""
    spacing = np.diff(table.lines)
    if len(spacing) and spacing.max() > spacing.min():
        current().sheet.warn(
            "rows-skipped",
            f"In {table.name or 'the file'}, line {table.lines[spacing.argmax()] + 1} has no "
            "sample, and the next was taken to follow at once. If one is missing, fill it in.",
        )


def _refuse_marked_gap(track: _Track) -> None:
    marked = np.isin(track.values, _NO_READING)
    if marked.any() and not marked.all():
        row = int(marked.argmax())
        if abs(track.values[row]) > 1.5 * np.abs(track.values[~marked]).max():
            raise track.column.error(
                row, f"{track.values[row]:g} seems to mark a missing sample. Fill it in."
            )


def _warn_of_layout(table: Table, reading: str) -> None:
    current().sheet.warn(
        "layout-assumed",
        f"The columns of {table.name or 'the file'} were read as {reading}, judging by which "
        "values follow smoothly on each other.",
    )


def _without_leading_count(track: _Track, remarks: Remarks) -> tuple[list[_Track], Remarks]:
    """One column may start with its count, or with its count and step in either order."""
    values = track.values
    if len(values) > 20:
        step, count = sorted(values[:2].tolist())
        if count == len(values) - 2 and 0 < step <= 0.1:
            return [replace(track, values=values[2:])], replace(remarks, dt=step)
        if values[0] == len(values) - 1:
            return [replace(track, values=values[1:])], remarks
    return [track], remarks


def _step(track: _Track, remarks: Remarks) -> float | None:
    if track.time is None:
        return remarks.dt
    column, times = track.time.column, track.time.values
    if len(times) < len(track.values):
        raise column.error(len(times), "The time has no value. Fill it, or remove the row.")
    if column.sets_unit_apart and column.unit.casefold() in _SLOW_TIME:
        raise column.source.error(f"The times are in {column.unit}. Give them in s or ms.")
    step = even_step(times, column) * (column.size(Dimension.TIME) or 1.0)
    if remarks.dt is not None and abs(remarks.dt - step) > 0.02 * step:
        raise column.source.error(
            f"The header gives a step of {remarks.dt:g} s, and the column of times one of "
            f"{step:g} s. Mend one of them."
        )
    return step


def _format(table: Table, tracks: Sequence[_Track]) -> str:
    separator = table.source.separator
    if not separator:
        return "xlsx"
    if [track.column.header.casefold() for track in tracks] == ["time[s]", "accel[g]"]:
        return "seismosignal_text"
    if len(tracks) == 2:
        return "two_column_csv" if separator in ",;" else "two_column"
    return "one_column" if len(tracks) == 1 else "multi_column"
