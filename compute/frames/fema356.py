"""Plastic hinges by FEMA 356: tables 5-6 for steel, and 6-7 and 6-8 for concrete."""

import math
from dataclasses import dataclass

import numpy as np

from compute.arrays import FloatArray
from compute.design.sections import Section, Shape
from compute.design.strength import Steel, critical_stress
from compute.frames.frame import Frame
from compute.frames.members import Member

LEVELS = ("IO", "LS", "CP")
# Past this share of its buckling load, a column is force-controlled.
FORCE_CONTROLLED = 0.5

_KSI = 6.894757e6
# a, b, c, IO, LS and CP. All but c are multiples of the yield rotation.
_COMPACT = (9.0, 11.0, 0.6, 1.0, 6.0, 8.0)
_SLENDER = (4.0, 6.0, 0.2, 0.25, 2.0, 3.0)
_SLENDER_AND_LOADED = (1.0, 1.5, 0.2, 0.25, 0.5, 0.8)


@dataclass(frozen=True)
class Hinge:
    """Plastic rotations in rad: strength falls at `a` to `c` times `moment`, and is lost at `b`."""

    moment: float
    a: float
    b: float
    c: float
    limits: FloatArray


def steel_hinge(member: Member, section: Section, frame: Frame) -> Hinge:
    """Equations 5-1 to 5-4, under the axial force from gravity."""
    fye = frame.expected_fy
    plastic, spare = section.zx * fye, 1 - member.compression / (section.area * fye)
    rotation = plastic * member.length / (6 * frame.e * section.ix) * spare
    load = min(member.compression / buckling_load(member, section, frame), FORCE_CONTROLLED)
    if load < 0.2:
        compact, slender = _COMPACT, _SLENDER
        web_limits = (300, 460) if member.is_column else (418, 640)
    else:
        left = 1 - 1.7 * load
        compact = (11 * left, 17 * left, 0.2, 0.25, 8 * left, 11 * left)
        slender, web_limits = _SLENDER_AND_LOADED, (260, 400)
    root = math.sqrt(fye / _KSI)
    flange_limits = (110, 190) if section.shape is Shape.BOX else (52, 65)
    share = max(
        np.interp(section.flange_slenderness * root, flange_limits, (0, 1)),
        np.interp(section.web_slenderness * root, web_limits, (0, 1)),
    )
    row = (1 - share) * np.array(compact) + share * np.array(slender)
    a, b, c = row[:3].tolist()
    return Hinge(plastic * min(1.18 * spare, 1), a * rotation, b * rotation, c, row[3:] * rotation)


def buckling_load(member: Member, section: Section, frame: Frame) -> float:
    """P_CL, about the weak axis between floors (AISC 360, E3)."""
    slenderness = member.length / min(section.rx, section.ry)
    return critical_stress(slenderness, Steel(frame.fy, frame.ry, frame.e)) * section.area


def concrete_limits(member: Member, fc: float) -> FloatArray:
    """IO, LS and CP in rad, for flexure with conforming hoops and low shear."""
    if not member.is_column:
        return np.array([0.01, 0.02, 0.025])
    load = member.compression / (member.section.area * fc)
    rows = [(0.005, 0.003), (0.015, 0.012), (0.02, 0.015)]
    return np.array([np.interp(load, (0.1, 0.4), row) for row in rows])
