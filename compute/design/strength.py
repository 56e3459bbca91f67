"""Design strengths of steel members by AISC 360-16 (LRFD), in N, m and Pa."""

import math
from dataclasses import dataclass

from compute.design.sections import Section, Shape

PHI = 0.9
STEEL_MODULUS = 200e9


@dataclass(frozen=True)
class Steel:
    """`ry` is the expected yield stress over the specified one."""

    fy: float
    ry: float = 1.1
    e: float = STEEL_MODULUS

    @property
    def root(self) -> float:
        """√(E/Fy), of which every slenderness limit is a multiple."""
        return math.sqrt(self.e / self.fy)

    @property
    def expected_root(self) -> float:
        return self.root / math.sqrt(self.ry)


def tension_strength(section: Section, steel: Steel) -> float:
    """φPn for yielding of the gross section, D2(a)."""
    return PHI * steel.fy * section.area


def compression_strength(
    section: Section, steel: Steel, strong_length: float, weak_length: float
) -> float:
    """φPn for flexural buckling over the two effective lengths: E3, and E7 for slender plates."""
    slenderness = max(strong_length / section.rx, weak_length / section.ry)
    critical = critical_stress(slenderness, steel)
    return PHI * critical * _effective_area(section, steel, critical)


def critical_stress(slenderness: float, steel: Steel) -> float:
    """Fcr by E3-2 or E3-3, for an effective length over a radius of gyration."""
    euler = math.pi**2 * steel.e / slenderness**2
    inelastic = steel.fy <= 2.25 * euler
    return float(0.658 ** (steel.fy / euler) * steel.fy if inelastic else 0.877 * euler)


def covers_flexure(section: Section, steel: Steel) -> bool:
    """Whether `flexural_strength` applies: no flange is slender, and an I has a compact web."""
    compact_web = section.web_slenderness <= 3.76 * steel.root
    return compact_web and section.flange_slenderness <= _noncompact_flange(section, steel)


def flexural_strength(
    section: Section, steel: Steel, unbraced_length: float, cb: float = 1.0
) -> float:
    """φMn about the strong axis: F2 and F3 for an I, F7 for a box."""
    plastic = steel.fy * section.zx
    flange = section.flange_slenderness
    if section.shape is Shape.BOX:
        local = plastic - (plastic - steel.fy * section.sx) * (3.57 * flange / steel.root - 4)
        return PHI * min(plastic, local)
    compact = 0.38 * steel.root
    share = (flange - compact) / (_noncompact_flange(section, steel) - compact)
    local = plastic - (plastic - 0.7 * steel.fy * section.sx) * share
    return PHI * min(plastic, local, cb * _lateral_buckling(section, steel, unbraced_length))


def shear_strength(section: Section, steel: Steel) -> float:
    """φVn along the web: G2.1, and G4 for a box whose walls `covers_flexure` admits."""
    if section.shape is Shape.BOX:
        return PHI * 0.6 * steel.fy * 2 * section.web * section.web_height
    yielding = 0.6 * steel.fy * section.depth * section.web
    if section.shape is Shape.ROLLED and section.web_slenderness <= 2.24 * steel.root:
        return yielding
    return PHI * yielding * min(1, 1.10 * math.sqrt(5.34) * steel.root / section.web_slenderness)


def interaction(axial_ratio: float, moment_ratio: float) -> float:
    """The left side of H1-1a or H1-1b."""
    if axial_ratio >= 0.2:
        return axial_ratio + 8 / 9 * moment_ratio
    return axial_ratio / 2 + moment_ratio


def moment_amplifier(section: Section, steel: Steel, length: float, compression: float) -> float:
    """B1 of Appendix 8.2.1 with Cm = 1, for a compression below the Euler load."""
    return 1 / (1 - compression * length**2 / (math.pi**2 * steel.e * section.ix))


def seismic_slenderness(
    section: Section, steel: Steel, compression: float, *, highly_ductile: bool
) -> tuple[float, float]:
    """The width-to-thickness ratio nearest its limit, and that limit: AISC 341-16, Table D1.1."""
    root = steel.expected_root
    if section.shape is Shape.BOX:
        return section.web_slenderness, (0.65 if highly_ductile else 1.18) * root
    ca = max(compression, 0) / (PHI * steel.ry * steel.fy * section.area)
    if highly_ductile:
        flange = 0.32
        web = 2.57 * (1 - 1.04 * ca) if ca <= 0.114 else max(0.88 * (2.68 - ca), 1.57)
    else:
        flange = 0.40
        web = 3.96 * (1 - 3.04 * ca) if ca <= 0.114 else max(1.29 * (2.12 - ca), 1.57)
    plates = [(section.flange_slenderness, flange * root), (section.web_slenderness, web * root)]
    return max(plates, key=lambda plate: plate[0] / plate[1])


def _lateral_buckling(section: Section, steel: Steel, length: float) -> float:
    """Mn by F2-2 or F2-3 for Cb = 1, not yet limited to Mp."""
    between_flanges = section.depth - section.flange
    rts = math.sqrt(section.iy * between_flanges / (2 * section.sx))
    torsion = section.j / (section.sx * between_flanges)
    strain = 0.7 * steel.fy / steel.e
    lp = 1.76 * section.ry * steel.root
    lr = 1.95 * rts / strain * math.sqrt(torsion + math.sqrt(torsion**2 + 6.76 * strain**2))
    plastic = steel.fy * section.zx
    if length <= lp:
        return plastic
    if length <= lr:
        return plastic - (plastic - 0.7 * steel.fy * section.sx) * (length - lp) / (lr - lp)
    squared = (length / rts) ** 2
    return section.sx * math.pi**2 * steel.e / squared * math.sqrt(1 + 0.078 * torsion * squared)


def _kc(section: Section) -> float:
    return min(max(4 / math.sqrt(section.web_slenderness), 0.35), 0.76)


def _noncompact_flange(section: Section, steel: Steel) -> float:
    """λr in flexure, Table B4.1b."""
    welded = 0.95 * math.sqrt(_kc(section) / 0.7)
    return {Shape.ROLLED: 1.0, Shape.WELDED: welded, Shape.BOX: 1.40}[section.shape] * steel.root


def _effective_area(section: Section, steel: Steel, critical: float) -> float:
    """Ae by E7.1, with the limits of Table B4.1a and the factors of Table E7.1."""

    def lost(width: float, thickness: float, limit: float, c1: float, c2: float) -> float:
        relative = limit * math.sqrt(steel.e / critical) / (width / thickness)
        if relative >= 1:
            return 0.0
        return width * thickness * max(1 - (1 - c1 * c2 * relative) * c2 * relative, 0)

    if section.shape is Shape.BOX:
        return section.area - 4 * lost(section.web_height, section.web, 1.40, 0.20, 1.38)
    outstand = 0.56 if section.shape is Shape.ROLLED else 0.64 * math.sqrt(_kc(section))
    return (
        section.area
        - lost(section.web_height, section.web, 1.49, 0.18, 1.31)
        - 4 * lost(section.width / 2, section.flange, outstand, 0.22, 1.49)
    )
