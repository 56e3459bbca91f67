"""Where the storey engine's result needs care."""

import numpy as np

from compute.design.brbf.statics import Configuration
from compute.frames.frame import COLLAPSE_DRIFT, Frame, Plasticity, PlateWalls, RestrainedBraces
from compute.frames.history import Dynamics
from compute.frames.storey.ida import StoreyTraces
from compute.worksheet import Worksheet

_MOST_STOREYS_WITH_WALLS, _MOST_STOREYS = 16, 5
_MOST_STOREYS_UNBIASED = 12
_PERIOD_TOLERANCE = 0.15


def warn_of_estimate(
    frame: Frame, found: StoreyTraces, dynamics: Dynamics, sheet: Worksheet, *, below_collapse: bool
) -> None:
    """The limits are those of the frames on which it was compared with OpenSees."""
    sheet.warn(
        "storey-estimate",
        "These are estimates from a few springs a storey. Check a design with engine=opensees.",
    )
    has_walls = isinstance(frame.bracing, PlateWalls)
    if not frame.bracing or (has_walls and len(frame.storeys) > _MOST_STOREYS_UNBIASED):
        sheet.warn(
            "storey-reads-high",
            "For a moment frame and for a tall plate wall, the storey engine's median collapse "
            "intensity was about 6% above that of OpenSees, which is the unsafe side.",
        )
    most = _MOST_STOREYS_WITH_WALLS if has_walls else _MOST_STOREYS
    usual = Plasticity.FIBRES if frame.bracing else Plasticity.HINGES
    untried = {
        f"this system with over {most} storeys": len(frame.storeys) > most,
        f"this system with {frame.plasticity}": frame.plasticity != usual,
        "plate walls in a frame of several bays": has_walls and len(frame.bays) > 1,
        "braces that are not an inverted V": isinstance(frame.bracing, RestrainedBraces)
        and frame.bracing.configuration != Configuration.INVERTED_V,
        "pinned bases": frame.pinned_base,
        "another collapse drift than 10%": dynamics.collapse_drift != COLLAPSE_DRIFT,
        "another damping than 5%": dynamics.damping != Dynamics.damping,
        "drift limits or ductilities": below_collapse,
    }
    if cases := [case for case, applies in untried.items() if applies]:
        sheet.warn(
            "storey-unproven",
            f"The storey engine has not been compared with OpenSees for: {'; '.join(cases)}.",
        )
    errors = found.period_ratios - 1
    if abs(errors[worst := int(np.argmax(abs(errors)))]) > _PERIOD_TOLERANCE:
        sheet.warn(
            "storey-modes",
            f"The storey model's period in mode {worst + 1} is {errors[worst]:+.0%} from the "
            "frame's, so it may put the drift in the wrong storeys. Use engine=opensees.",
        )
