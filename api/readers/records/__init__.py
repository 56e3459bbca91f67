"""Accelerograms as networks and people publish them. Each format is known by its content."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import PurePosixPath

import numpy as np

from api.context import Upload, current
from api.json_body import is_json_object
from api.readers.archives import is_zip, unpack
from api.readers.columns import Source
from api.readers.records import (
    afad,
    bhrc,
    csmip,
    esm,
    geonet,
    itaca,
    knet,
    peer,
    plain,
    replies,
    smc,
)
from api.readers.records.components import component_in_name, orientation_of
from api.readers.records.series import NotAccelerationError, RecordFile, Series
from api.readers.table import workbook_tables
from api.readers.text import decode, label
from api.readers.workbooks import read_sheets
from api.units import ACCELERATION_UNITS
from compute.errors import InputError
from compute.records.record import Record

# Each has `recognises(head)` and `read(file)`. What none of them knows is read as a plain table.
FORMATS = (esm, knet, bhrc, csmip, geonet, smc, afad, itaca, peer)

# What a download holds besides its records.
_COMPANION = re.compile(
    r"read.?me|licen[cs]e|searchresults|\.(?:pdf|png|jpe?g|gif|html?|xml|kml|md|docx?)$", re.I
)
_LONGEST_NAME = 120
_LONGEST_LINE = 300
_HEADER_ROWS = 70


def read_records(uploads: Sequence[Upload], *, dt: float | None, unit: str | None) -> list[Record]:
    """Every component of every file, in order. `dt` and `unit` serve files that state none."""
    limits = current().limits
    limits.check("records", sum(not is_zip(each.content) for each in uploads), "file")
    files = unpack(uploads)
    records: list[Record] = []
    left_out: list[InputError] = []
    for file in files:
        zipped = not any(file is upload for upload in uploads)
        try:
            if zipped and _COMPANION.search(file.name):
                raise NotAccelerationError("file", f"{file.name} is not a record.")
            components: list[Series] = []
            for series in _read(file):
                limits.check("samples", len(series.values), "file")
                limits.check("records", len(records) + len(components) + 1, "file")
                components.append(series)
        except NotAccelerationError as error:
            if not zipped:
                raise
            left_out.append(error)
        else:
            records += [_record(each, file, len(components), dt, unit) for each in components]
    if left_out and not records:
        raise left_out[0]
    if left_out:
        current().sheet.warn(
            "files-left-out",
            f"{len(left_out)} of the {len(files)} files hold no acceleration and were left out. "
            f"The first: {left_out[0].message}",
        )
    return records


def _read(upload: Upload) -> Iterator[Series]:
    source = Source(upload.name, "file")
    if is_json_object(upload.content):
        return replies.read_json(upload)
    if is_zip(upload.content):
        sheets = read_sheets(upload, "file")
        # A network's file that was opened in a spreadsheet and saved.
        if len(sheets) == 1 and (reader := _format_of(sheets[0].text(_HEADER_ROWS))):
            return reader(RecordFile(source, sheets[0].text()))
        return plain.read_workbook(workbook_tables(sheets, upload, "file"), upload.name)
    file = RecordFile(source, decode(upload))
    # Without their line ends, columns run together into what may still look like a record.
    if len(file.text) > _LONGEST_LINE and "\n" not in file.text and not plain.is_list(file.head):
        raise InputError(
            "file",
            f"There are no line ends in {label(upload)}. curl -d strips them: send it with "
            "--data-binary @file or -F file=@file. If it is one line of values, end that line.",
        )
    return (_format_of(file.head) or plain.read)(file)


def _format_of(head: str) -> Callable[[RecordFile], Iterator[Series]] | None:
    return next((each.read for each in FORMATS if each.recognises(head)), None)


def _record(
    series: Series, file: Upload, siblings: int, dt: float | None, unit: str | None
) -> Record:
    component = series.component or (component_in_name(file.name) if siblings == 1 else "")
    if series.name:
        name = series.name
    elif file.name:
        name = file.name if siblings == 1 else f"{file.name} {series.part or component}"
    else:
        name = f"{series.recording or 'record'} {series.part or component}"
    # A comma or a semicolon would split the name in a list of pairs.
    name = " ".join(re.sub("[,;]", " ", name).split())[:_LONGEST_NAME]
    shown = label(file)
    _check_extension(series, file)
    acceleration = series.values * _unit_size(series, shown, unit)
    _compare_peak(series, name)
    return Record(
        name,
        _step(series, shown, dt),
        np.ascontiguousarray(acceleration),
        series.format,
        component,
        series.orientation or orientation_of(component),
        series.recording or (shown if siblings > 1 and not series.name else ""),
    )


def _check_extension(series: Series, file: Upload) -> None:
    extension = PurePosixPath(file.name).suffix.casefold()
    if series.unit is None and extension in (".vt2", ".dt2", ".vel", ".dis", ".disp", ".dsp"):
        raise InputError(
            "file",
            f"{file.name} is named as velocity or displacement, and does not say what it holds. "
            "Send the acceleration file, or rename this one.",
        )


def _step(series: Series, shown: str, dt: float | None) -> float:
    if series.dt is None:
        if dt is None:
            cause = series.clock_fault or f"No time step is stated in {shown}."
            raise InputError("dt", f"{cause} Give dt, in seconds.")
        if series.clock_fault:
            current().sheet.warn("timestamps-not-used", f"{series.clock_fault} dt was used.")
        if dt in series.values[:1]:
            current().sheet.warn(
                "first-value-is-dt",
                f"The first value of {shown} equals dt, and was read as a sample. If it is the "
                "step, remove it or write dt= before it.",
            )
        return dt
    if dt is not None and abs(dt - series.dt) > 1e-6 * dt:
        current().sheet.warn(
            "dt-overridden", f"The step of {series.dt:g} s in {shown} was used, not dt = {dt:g} s."
        )
    return series.dt


def _unit_size(series: Series, shown: str, unit: str | None) -> float:
    context = current()
    if series.unit is not None:
        if unit is not None and abs(ACCELERATION_UNITS[unit] / series.unit - 1) > 1e-9:
            context.sheet.warn(
                "unit-overridden", f"The unit in {shown} was used, not acceleration_unit = {unit}."
            )
        return series.unit
    if unit is not None:
        return ACCELERATION_UNITS[unit]
    context.refuse_unless_warned(
        InputError(
            "acceleration_unit",
            f"No unit is stated in {shown}, and this kind of reply cannot show a warning. Give "
            f"one of: {', '.join(ACCELERATION_UNITS)}.",
        )
    )
    context.sheet.warn(
        "unit-assumed",
        f"No unit is stated in {shown}, so g was assumed. Give acceleration_unit to be sure.",
    )
    return 1.0


def _compare_peak(series: Series, name: str) -> None:
    if not series.stated_peak:
        return
    stated, found = abs(series.stated_peak), float(np.abs(series.values).max())
    # Headers round their peaks, some to one decimal.
    if abs(found - stated) > 0.02 * stated + 0.05:
        current().sheet.warn(
            "peak-differs",
            f"The samples of {name} peak at {found / stated:.3g} times the peak in its header. "
            "Check that the file was not scaled or converted.",
        )
