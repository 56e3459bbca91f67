"""Intensity measures and processing of ground motions."""

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

import numpy as np
from marshmallow import Schema

from api.blueprint import Blueprint
from api.calculation import Plan
from api.context import current
from api.fields import Choice, Flag, Group, Integer, Number, Numbers, Text
from api.inputs.motion import LARGEST_PGA, MotionInput
from api.renderers.analysis_programs import record_exports
from api.renderers.cost import reply_memory, reply_seconds
from api.schemas import Inputs, ReplySchema
from compute.errors import InputError
from compute.quantities import Quantity
from compute.records.histories import peak
from compute.records.measures import Measures, drifts, intensity_measures, measures_seconds
from compute.records.processing import Baseline, Processed, Processing, process, process_seconds
from compute.records.record import Orientation, Record
from compute.worksheet import Worksheet

blp = Blueprint("records", "/v1/records", "Measures and processing of ground motions")

_HISTORIES = 4
_NAMES_IN_A_WARNING = 5


class RecordSchema(Schema):
    name = Text("The name of the record.")
    format = Text("The format that it was read in.")
    component = Text("The component as its source names it, or empty.")
    orientation = Choice("Which way it points.", Orientation)
    recording = Text("The event and station, which its other components share; or empty.")
    npts = Integer("Number of samples.")
    dt = Number("Time step.", Quantity.TIME)
    pga = Number("Peak ground acceleration.", Quantity.ACCELERATION)
    pgv = Number("Peak ground velocity.", Quantity.VELOCITY)
    pgd = Number("Peak ground displacement.", Quantity.DISPLACEMENT)


class MeasuresSchema(RecordSchema):
    duration = Number("From the first sample to the last.", Quantity.TIME)
    arias = Number("Arias intensity.", Quantity.VELOCITY)
    cav = Number("Cumulative absolute velocity.", Quantity.VELOCITY)
    duration_5_75 = Number("Time from 5 to 75% of the Arias intensity.", Quantity.TIME)
    duration_5_95 = Number("Time from 5 to 95% of the Arias intensity.", Quantity.TIME)
    housner = Number("Housner intensity: 5%-damped PSV over 0.1 to 2.5 s.", Quantity.DISPLACEMENT)
    mean_period = Number(
        "Mean period of the Fourier amplitudes from 0.25 to 20 Hz; null if they are all zero.",
        Quantity.TIME,
        allow_none=True,
    )


class MeasuresRequest(MotionInput):
    pass


class MeasuresReply(ReplySchema):
    records = Group("One for each record, in order.", MeasuresSchema, many=True)


@blp.calculation(
    "/measures",
    MeasuresRequest,
    MeasuresReply,
    example={"records": ["p695-ff01"]},
    table=["records"],
)
def measures(inputs: Inputs, sheet: Worksheet) -> Plan[Measures]:
    """Peaks, Arias intensity, durations and other intensity measures of each record."""
    suite: list[Record] = inputs["suite"]

    def merge(results: list[Measures]) -> dict[str, Any]:
        pairs = list(zip(suite, results, strict=True))
        _warn_of_drift([record for record, result in pairs if result.drifts], sheet)
        return {"records": [described(record) | asdict(result) for record, result in pairs]}

    parts = [partial(intensity_measures, record) for record in suite]
    return Plan(parts, merge, sum(map(measures_seconds, suite)), "records")


class ProcessRequest(MotionInput):
    baseline = Choice(
        "The least-squares polynomial to take off the acceleration.",
        Baseline,
        load_default=Baseline.NONE,
    )
    highpass = Number(
        "The lower corner of the band; slower motion and the mean are removed.",
        Quantity.FREQUENCY,
        minimum=0.001,
    )
    lowpass = Number(
        "The upper corner of the band; faster motion is removed.", Quantity.FREQUENCY, minimum=0.001
    )
    order = Integer(
        "The order of the Butterworth filter, which runs forwards and then backwards.",
        minimum=1,
        maximum=8,
        load_default=4,
    )
    keep_pads = Flag(
        "Keep the ends that filtering adds. Without them, the record drifts if integrated again.",
        load_default=True,
    )
    scale = Numbers(
        "A factor for all the records, or one for each.",
        limit="records",
        above=0,
        load_default=lambda: np.ones(1),
    )


class ProcessedSchema(RecordSchema):
    time = Numbers("Zero at the first recorded sample, and negative in a pad.", Quantity.TIME)
    acceleration = Numbers("The processed acceleration.", Quantity.ACCELERATION)
    velocity = Numbers("Its integral.", Quantity.VELOCITY)
    displacement = Numbers("Its second integral.", Quantity.DISPLACEMENT)


class ProcessReply(ReplySchema):
    records = Group("One for each record, in order.", ProcessedSchema, many=True)


@blp.calculation(
    "/process",
    ProcessRequest,
    ProcessReply,
    example={"records": ["p695-ff01-1"], "baseline": "linear", "highpass": 0.2, "lowpass": 20},
    table=["records"],
    exports=record_exports(),
)
def process_records(inputs: Inputs, sheet: Worksheet) -> Plan[Processed]:
    """Baseline correction, zero-phase band-pass and scaling.

    The reply, as JSON or CSV, can be sent to any route as a motion file.
    """
    suite: list[Record] = inputs["suite"]
    processing = Processing(
        inputs["baseline"],
        inputs.get("highpass"),
        inputs.get("lowpass"),
        inputs["order"],
        inputs["keep_pads"],
    )
    _warn_of_idle_options(suite, processing, sheet)
    samples = sum(record.npts + 2 * processing.pad(record) for record in suite)
    padded = samples > 2 * sum(record.npts for record in suite)
    costly = next(iter(processing.corners(suite[0])), "records") if padded else "records"
    current().limits.check("samples", samples, costly)

    def merge(results: list[Processed]) -> dict[str, Any]:
        _warn_of_drift([each.record for each in results if drifts(each.displacement)], sheet)
        if strong := [each.record for each in results if each.record.pga > LARGEST_PGA]:
            sheet.warn(
                "implausible-peak",
                f"Above {LARGEST_PGA:g} g after scaling, so not accepted back as a motion: "
                f"{_names(strong)}. Check scale.",
            )
        return {"records": list(map(_histories, results))}

    parts = [
        partial(process, record, processing, factor)
        for record, factor in zip(suite, _factors(inputs["scale"].tolist(), suite), strict=True)
    ]
    writing = reply_seconds(samples, lists=_HISTORIES, repeated=len(RecordSchema().fields))
    seconds = sum(process_seconds(record, processing) for record in suite) + writing
    return Plan(parts, merge, seconds, costly, reply_memory(samples * _HISTORIES))


def _factors(scale: list[float], suite: Sequence[Record]) -> list[float]:
    if len(scale) not in (1, len(suite)):
        raise InputError(
            "scale", f"{len(scale)} factors do not fit {len(suite)} records. Give one, or one each."
        )
    return scale * (len(suite) // len(scale))


def described(record: Record) -> dict[str, Any]:
    names = ("name", "format", "component", "orientation", "recording", "npts", "dt", "pga")
    return {name: getattr(record, name) for name in names}


def _histories(result: Processed) -> dict[str, Any]:
    return described(result.record) | {
        "pgv": peak(result.velocity),
        "pgd": peak(result.displacement),
        "time": result.time,
        "acceleration": result.record.acceleration,
        "velocity": result.velocity,
        "displacement": result.displacement,
    }


def _warn_of_idle_options(
    suite: Sequence[Record], processing: Processing, sheet: Worksheet
) -> None:
    if processing.lowpass:
        if coarse := [record for record in suite if "lowpass" not in processing.corners(record)]:
            sheet.warn(
                "lowpass-above-nyquist",
                f"Sampled too coarsely to hold anything above {processing.lowpass:g} Hz, so not "
                f"low-pass filtered: {_names(coarse)}.",
            )
    elif not processing.highpass and processing != Processing(processing.baseline):
        sheet.warn("no-filter", "order and keep_pads do nothing without highpass or lowpass.")


def _warn_of_drift(records: Sequence[Record], sheet: Worksheet) -> None:
    if records:
        sheet.warn(
            "baseline-drift",
            f"The displacement runs away to the end, so pgd and perhaps pgv mean little: "
            f"{_names(records)}. Filter with /v1/records/process and highpass, keeping the pads.",
        )


def _names(records: Sequence[Record]) -> str:
    more = len(records) - _NAMES_IN_A_WARNING
    listed = ", ".join(record.name for record in records[:_NAMES_IN_A_WARNING])
    return f"{listed} and {more} more" if more > 0 else listed
