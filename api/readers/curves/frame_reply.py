"""The building behind a saved reply of /v1/frames/pushover, as the fields of another request."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from api.context import Upload, current
from api.json_body import is_json_object, parse_json
from api.readers.curves.points import FIELD
from api.units import SYSTEMS
from compute.errors import InputError
from compute.quantities import Quantity

_FAILURES = {"rupture": "breaks", "buckling": "buckles", "CP": "passes collapse prevention"}
_DRIFT_FIELDS = {"drift_factor", "storey_drifts", "storey_drift_displacements"}


def building_fields(
    upload: Upload, given: Mapping[str, Any], known: Collection[str]
) -> dict[str, Any]:
    """Those that the request can use, in its units. Any other file gives none."""
    if not is_json_object(upload.content) or b'"storey_curves"' not in upload.content:
        return {}
    reply = parse_json(upload.content, current().limits, FIELD)

    def converted(values: Any, quantity: Quantity) -> Any:
        size = SYSTEMS[reply["units"]["system"]][quantity].size / current().unit(quantity).size
        return (np.array(values, dtype=np.float64) * size).tolist()

    found = {}
    try:
        if not given.keys() & {"heights", "weights"} and not current().uploads.get("storeys"):
            found["heights"] = converted(reply["storeys"]["height"], Quantity.LENGTH)
            found["weights"] = converted(reply["storeys"]["weight"], Quantity.FORCE)
            found["mode_shape"] = reply["storeys"]["mode_shape"]
        # A bare idealization has no use for a period, but for that of FEMA P695.
        is_p695 = str(given.get("idealization")).casefold() == "p695"
        if "heights" in known or "design_shear" in known or is_p695:
            found["period"] = reply["period"]
        if "drift_limits" in given and not given.keys() & _DRIFT_FIELDS:
            found["storey_drifts"] = reply["storey_drifts"]
            roof = converted(reply["displacement"], Quantity.DISPLACEMENT)
            found["storey_drift_displacements"] = roof
        counts_ductility = "idealization" in known or "drift_limits" in known
        if counts_ductility and "ultimate_displacement" not in given:
            _warn_of_failed_members(reply)
    except (LookupError, TypeError, ValueError, OverflowError):
        raise InputError(FIELD, "This reply of a frame's pushover is cut. Send it whole.") from None
    if reply.get("stopped") in ("not-converged", "crashed", "timed-out"):
        current().sheet.warn(
            "analysis-failed",
            "The push behind this curve failed before its end, so the curve's last point is not "
            "the frame's capacity.",
        )
    return {name: value for name, value in found.items() if name in known}


def _warn_of_failed_members(reply: Mapping[str, Any]) -> None:
    """A frame can keep its strength well past the failure of its first member."""
    shear, levels = np.abs(np.array(reply["base_shear"], dtype=np.float64)), reply["levels"]
    last_strong = reply["displacement"][np.flatnonzero(shear >= 0.8 * shear.max())[-1]]
    for level, at in zip(levels["level"], levels["displacement"], strict=True):
        if level in _FAILURES and at < last_strong:
            size = SYSTEMS[reply["units"]["system"]][Quantity.DISPLACEMENT].size
            unit = current().unit(Quantity.DISPLACEMENT)
            current().sheet.warn(
                "member-fails-first",
                f"A member {_FAILURES[level]} at {at * size / unit.size:.4g} {unit.label}, before "
                "the curve loses its strength, and the ductility counts on what follows. To end "
                "it there, give that as ultimate_displacement.",
            )
            return
