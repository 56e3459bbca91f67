"""Fourier amplitude spectra."""

from functools import partial
from typing import Any

from marshmallow import Schema

from api.blueprint import Blueprint
from api.calculation import Plan
from api.context import current
from api.fields import Group, Number, Numbers, Text
from api.inputs.motion import MotionInput
from api.renderers.cost import reply_memory, reply_seconds
from api.schemas import Inputs, ReplySchema
from compute.quantities import Quantity
from compute.records.fourier import SMOOTHED_POINTS, fourier_seconds, fourier_spectrum, smoothed
from compute.records.record import Record
from compute.worksheet import Worksheet

blp = Blueprint("fourier", "/v1/spectra", "Fourier spectra of ground motions")


class FourierRequest(MotionInput):
    smoothing = Number(
        "The Konno-Ohmachi bandwidth b, usually 40; a smaller one smooths more. The spectrum is "
        f"then given at up to {SMOOTHED_POINTS} frequencies, evenly spaced in their logarithm.",
        minimum=5,
        maximum=200,
    )


class FourierSpectrumSchema(Schema):
    record = Text("The name of the record.")
    frequencies = Numbers("Up to the record's Nyquist frequency.", Quantity.FREQUENCY)
    amplitude = Numbers("The modulus of the acceleration's Fourier transform.", Quantity.VELOCITY)


class FourierReply(ReplySchema):
    spectra = Group("One for each record, in order.", FourierSpectrumSchema, many=True)


@blp.calculation(
    "/fourier",
    FourierRequest,
    FourierReply,
    example={"records": ["p695-ff01-1"], "smoothing": 40},
    table=["spectra"],
)
def fourier(inputs: Inputs, _: Worksheet) -> Plan[dict[str, Any]]:
    """The Fourier amplitude spectrum of each record, raw or smoothed."""
    suite: list[Record] = inputs["suite"]
    bandwidth = inputs.get("smoothing")
    rows = sum(SMOOTHED_POINTS if bandwidth else record.npts // 2 + 1 for record in suite)
    current().limits.check("samples", rows, "records")
    seconds = sum(fourier_seconds(record, smooth=bool(bandwidth)) for record in suite)
    return Plan(
        [partial(_spectrum, record, bandwidth) for record in suite],
        lambda spectra: {"spectra": spectra},
        seconds + reply_seconds(rows, lists=2, repeated=1),
        "records",
        reply_memory(2 * rows),
    )


def _spectrum(record: Record, bandwidth: float | None) -> dict[str, Any]:
    spectrum = fourier_spectrum(record)
    return {"record": record.name, **vars(smoothed(spectrum, bandwidth) if bandwidth else spectrum)}
