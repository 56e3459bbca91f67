"""The schemas and routes of Eurocode 8."""

from dataclasses import replace

from api.codes.analyses import Members
from api.codes.building import DriftInput, IrregularitiesInput, ModalInput, StaticInput, by_floor
from api.codes.code import (
    Code,
    CodeSite,
    Route,
    SiteClass,
    SpectrumInput,
    building_routes,
    no_system,
    spectrum_periods,
)
from api.codes.replies import DriftReply, ModalReply, SpectrumReply, StaticReply
from api.fields import Choice, Flag, Integer, Number, Numbers
from api.schemas import Inputs, RequestSchema, warn_unused
from compute.codes.ec8.provisions import DRIFT_CLASSES, EurocodeProvisions, torsion_factor
from compute.codes.ec8.site import (
    GROUND_TYPES,
    LONGEST_PERIOD,
    NATIONAL_PARAMETERS,
    EurocodeSite,
    eurocode_site,
    spectrum,
    vertical_site,
)
from compute.codes.ec8.systems import (
    DUCTILITY_CLASSES,
    OTHER,
    SYSTEMS,
    EurocodeSystem,
    Layout,
    behaviour_factor,
)
from compute.errors import InputError
from compute.quantities import Quantity
from compute.worksheet import Worksheet


def _corner(description: str) -> Number:
    return Number(f"{description}, from a national annex.", Quantity.TIME, minimum=0.01, maximum=20)


class Ec8Site(CodeSite):
    ag = Number(
        "The reference peak ground acceleration on rock, agR.",
        Quantity.ACCELERATION,
        above=0,
        required=True,
    )
    ground_type = SiteClass(
        "The ground type, A to E.",
        GROUND_TYPES,
        needing_study=("S1", "S2"),
        reason="It needs a special study (3.1.2(4)). Give the nearest ground type, with the "
        "study's soil_factor, tb, tc and td.",
        required=True,
    )
    spectrum_type = Integer(
        "1, or 2 where earthquakes up to Ms 5.5 govern.", minimum=1, maximum=2, load_default=1
    )
    importance = Number(
        "The importance factor, not the group or class.", minimum=0.5, maximum=2.5, load_default=1.0
    )
    soil_factor = Number("S, from a national annex.", minimum=0.5, maximum=5)
    tb = _corner("TB, the start of the plateau")
    tc = _corner("TC, the end of the plateau")
    td = _corner("TD, the start of constant displacement")

    def resolve(self, inputs: Inputs, sheet: Worksheet) -> EurocodeSite:
        national = {name: inputs[name] for name in NATIONAL_PARAMETERS if name in inputs}
        ground, kind = inputs["ground_type"], inputs["spectrum_type"]
        return eurocode_site(inputs["ag"], inputs["importance"], ground, kind, national, sheet)


class _SystemInput(IrregularitiesInput):
    system = Choice("The lateral system.", SYSTEMS)
    ductility_class = Choice("In place of the class that the system implies.", DUCTILITY_CLASSES)
    q = Number("The behaviour factor, in place of the system's.", minimum=1, maximum=20)
    au_a1 = Number("αu/α1, in place of the code's default.", minimum=1, maximum=1.6)
    wall_aspect_ratio = Number(
        "α0: the sum of the walls' heights over the sum of their lengths. Slender if not given.",
        above=0,
    )
    lower_bound_factor = Number(
        "β: the design spectrum stays above β ag.", minimum=0, maximum=1, load_default=0.2
    )


class Ec8SpectrumRequest(SpectrumInput, _SystemInput, Ec8Site):
    damping = Number(
        "The damping ratio of the elastic spectrum.",
        minimum=0,
        below=1,
        fraction=True,
        load_default=0.05,
    )
    avg_ratio = Number(
        "For the vertical spectrum: avg / ag, from a national annex.", above=0, maximum=2
    )


class _Building(_SystemInput, Ec8Site):
    mode_shape = Numbers(
        "The first mode at each floor, which the static forces then follow in place of elevation.",
        above=0,
        limit="storeys",
    )


class _DriftLimitsInput(RequestSchema):
    drift_class = Choice(
        "The non-structural elements: attached and `brittle` or `ductile`, or `isolated` or none.",
        DRIFT_CLASSES,
        load_default="brittle",
    )
    nu = Number(
        "ν of 4.4.3.2. If not given, 0.4 for an importance factor above 1 and otherwise 0.5.",
        minimum=0.1,
        maximum=1,
    )


class Ec8StaticRequest(StaticInput, _Building):
    frame_offset_ratio = Number(
        "x / Le, for `torsion_factor`: a frame's distance from the centre of mass over that "
        "between the outermost frames.",
        minimum=0,
        maximum=1,
    )
    planar_model = Flag("Whether each direction has its own planar model; false if not given.")


class Ec8ModalRequest(_DriftLimitsInput, ModalInput, _Building):
    pass


class Ec8DriftRequest(_DriftLimitsInput, DriftInput, _Building):
    pass


class Ec8StaticReply(StaticReply):
    torsion_factor = Number(
        "With `frame_offset_ratio`: δ, which multiplies that frame's forces in a symmetric plan, "
        "in place of the accidental moments."
    )


def _system(inputs: Inputs, sheet: Worksheet) -> EurocodeSystem | None:
    """The system, with its class and q written back to `inputs`."""
    if "system" in inputs:
        system = SYSTEMS[inputs["system"]]
        chosen = inputs.setdefault("ductility_class", system.ductility_class)
        if chosen != system.ductility_class:
            system = replace(system, ductility_class=chosen)
    elif "ductility_class" in inputs:
        raise InputError("ductility_class", "This chooses the q of a system. Give system as well.")
    elif "q" in inputs:
        system = OTHER
    else:
        return None
    if "q" in inputs:
        sheet.step("q", inputs["q"], "given", "3.2.2.5(3)")
        warn_unused(inputs, ("au_a1", "wall_aspect_ratio"), "beside q")
        return system
    layout = Layout(
        one_storey="storeys" in inputs and len(inputs["storeys"]) == 1,
        irregularities=frozenset(inputs.get("irregularities", ())),
        au_a1=inputs.get("au_a1"),
        wall_aspect_ratio=inputs.get("wall_aspect_ratio"),
    )
    inputs["q"] = behaviour_factor(system, layout, sheet)
    return system


def _spectrum(inputs: Inputs, sheet: Worksheet) -> Members:
    """The elastic spectrum Se and the design spectrum Sd of Eurocode 8."""
    _system(inputs, sheet)
    site = inputs["site"]
    if inputs["component"] == "vertical":
        site = vertical_site(site, inputs.get("avg_ratio"), sheet)
    else:
        warn_unused(inputs, ["avg_ratio"], "on the horizontal spectrum")
    periods = spectrum_periods(inputs, LONGEST_PERIOD)
    return vars(spectrum(site, inputs.get("q"), inputs["damping"], periods, sheet))


def _provisions(inputs: Inputs, sheet: Worksheet) -> EurocodeProvisions:
    system = _system(inputs, sheet)
    if system is None:
        raise no_system(CODE.id, "q")
    return EurocodeProvisions(
        storeys=inputs["storeys"],
        irregularities=frozenset(inputs.get("irregularities", ())),
        site=inputs["site"],
        system=system,
        q=inputs["q"],
        mode_shape=by_floor(inputs, "mode_shape"),
        drift_class=inputs.get("drift_class", "brittle"),
        nu=inputs.get("nu"),
    )


def _torsion_factor(inputs: Inputs, sheet: Worksheet) -> Members:
    if "frame_offset_ratio" not in inputs:
        warn_unused(inputs, ["planar_model"], "without frame_offset_ratio")
        return {}
    ratio, planar = inputs["frame_offset_ratio"], inputs.get("planar_model", False)
    return {"torsion_factor": torsion_factor(ratio, sheet, planar_model=planar)}


CODE = Code(
    "ec8-2004",
    "Eurocode 8, EN 1998-1:2004",
    Ec8Site,
    SYSTEMS,
    {
        "spectrum": Route(_spectrum, Ec8SpectrumRequest, SpectrumReply),
        **building_routes(
            "Eurocode 8",
            _provisions,
            _torsion_factor,
            static=(Ec8StaticRequest, Ec8StaticReply),
            modal=(Ec8ModalRequest, ModalReply),
            drift=(Ec8DriftRequest, DriftReply),
        ),
    },
    example_site={"ag": 0.25, "ground_type": "B"},
)
