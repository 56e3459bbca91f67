"""What the schemas and routes of ASCE 7-16 and ASCE 7-22 share."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar

import numpy as np
from marshmallow import Schema, ValidationError

from api.codes.building import TorsionRatiosInput, found_in
from api.codes.code import (
    CodeSite,
    SiteFile,
    SpectrumInput,
    no_system,
    rated_system,
    spectrum_periods,
)
from api.codes.replies import DriftReply, ModalReply, SpectrumReply, StaticReply
from api.context import current
from api.fields import Choice, Flag, Number
from api.json_body import is_saved_reply
from api.readers.usgs import UsgsReply, read_usgs_reply
from api.schemas import Inputs, RequestSchema, warn_unused
from compute.codes.asce7 import vertical
from compute.codes.asce7.drift import DRIFT_CLASSES, DriftOptions
from compute.codes.asce7.editions import ASCE7_16
from compute.codes.asce7.provisions import AsceProvisions
from compute.codes.asce7.site import IMPORTANCE_FACTORS, AsceSite, note_corners, spectrum
from compute.codes.asce7.systems import OTHER, AsceSystem
from compute.codes.irregularities import uneven_masses, with_found
from compute.errors import InputError
from compute.quantities import Quantity
from compute.worksheet import Worksheet

# In g. No mapped or design value comes near; one in m/s2 or in percent mostly passes it.
LARGEST_ACCELERATION = 6.0
SITE_STUDY = (
    "It needs a site response analysis (21.1). Send the design values from that study without "
    "site_class."
)


def acceleration(description: str) -> Number:
    return Number(description, Quantity.ACCELERATION, above=0, maximum=LARGEST_ACCELERATION)


class Asce7Site(CodeSite, SiteFile):
    """`tl` and `risk_category` get their defaults late, since a file may state them."""

    design_only: ClassVar[Mapping[str, Any]] = {"risk_category": "II"}
    usgs_document: ClassVar[str]

    sds = acceleration("The design spectral acceleration at short periods, used as given.")
    sd1 = acceleration("The design spectral acceleration at 1 s, used as given.")
    s1 = acceleration("The mapped MCER spectral acceleration at 1 s.")
    tl = Number(
        "The long-period transition period; 8 s if not given.", Quantity.TIME, minimum=1, maximum=20
    )
    risk_category = Choice("The risk category; II if not given.", IMPORTANCE_FACTORS)

    def resolve(self, inputs: Inputs, sheet: Worksheet) -> AsceSite:
        reported_sdc = self._merge_file(inputs)
        if "tl" not in inputs and self.site.uploads():
            sheet.warn("tl-assumed", "The site file states no TL, so 8 s was used. Give tl.")
        inputs.setdefault("tl", 8.0)
        inputs.setdefault("risk_category", "II")
        site = self.hazard(inputs, sheet)
        note_corners(site, sheet)
        return _with_reported_sdc(site, reported_sdc, sheet)

    def hazard(self, inputs: Inputs, sheet: Worksheet) -> AsceSite:
        raise NotImplementedError

    def usable(self, reply: UsgsReply) -> UsgsReply:
        """The part of a USGS reply that this edition goes by."""
        return reply

    def _merge_file(self, inputs: Inputs) -> str | None:
        """Add the file's values to `inputs`, and return its design category if that applies."""
        document = self.site_document()
        if document is None:
            return None
        reply = self._own_reply(document) if is_saved_reply(document) else read_usgs_reply(document)
        if reply.document.casefold() != self.usgs_document:
            raise InputError(
                "site",
                f"The file is for {reply.document}. Send it to that code, or fetch one for "
                f"{self.usgs_document.upper()}.",
            )
        reply = reply if is_saved_reply(document) else self.usable(reply)
        stated = {
            name: self._from_file(name, value)
            for name, value in reply.fields.items()
            if name in self.fields
        }
        for name, value in stated.items():
            given: Any = inputs.setdefault(name, value)
            if name != "risk_category" and not np.array_equal(given, value):
                raise InputError(name, "The site file gives another value. Leave this field out.")
        # The tables of 11.6 have one column for categories I to III and one for IV.
        risks = (inputs.get("risk_category"), stated.get("risk_category"))
        return reply.sdc if risks.count("IV") != 1 else None

    def _own_reply(self, document: dict[str, Any]) -> UsgsReply:
        saved, sdc = document["inputs"], document.get("sdc")
        if not isinstance(saved, dict) or sdc not in tuple("ABCDEF"):
            raise InputError("site", "This reply has no ASCE 7 site. Send one from /v1/loads.")
        fields = {name: saved[name] for name in _SITE_FIELDS if name in saved}
        return UsgsReply(str(document.get("code"))[:40], fields, sdc)

    def _from_file(self, name: str, value: object) -> Any:
        try:
            return self.fields[name].deserialize(value)
        except ValidationError as error:
            raise InputError("site", f"Its {name}: {error}") from None


_SITE_FIELDS = (
    *("ss", "s1", "sds", "sd1", "tl", "site_class", "risk_category"),
    *("spectrum_periods", "spectrum_sa", "cv", "region"),
)


class Asce7SpectrumInput(SpectrumInput):
    cv = Number("For the vertical spectrum: Cv, in place of Table 11.9-1.", minimum=0.5, maximum=2)


class Asce7DriftLimitsInput(RequestSchema):
    drift_class = Choice(
        "The row of Table 12.12-1: `masonry` for masonry walls and `other` for the rest, if not "
        "given. `low-rise` has up to four storeys, and finishes made to take the drift.",
        DRIFT_CLASSES,
    )
    redundancy = Number(
        "ρ, which divides the drift limit of moment frames in design categories D to F: 1.3 if "
        "not given, or 1 where 12.3.4.2 is met.",
        minimum=1,
        maximum=1.3,
    )
    shear_demand_ratio = Number(
        "β of 12.8.7: the storey shear over the storey's capacity, at its largest.",
        minimum=0.05,
        maximum=1,
        fraction=True,
        load_default=1.0,
    )


class Asce7BuildingInput(TorsionRatiosInput):
    cap_sds = Flag(
        "Limit SDS by 12.8.1.3. You vouch that the building is regular and its redundancy is 1.",
        load_default=False,
    )


class _SiteReply(Schema):
    sds = Number("SDS.", Quantity.ACCELERATION)
    sd1 = Number("SD1.", Quantity.ACCELERATION)
    sdc = Choice("The seismic design category.", "ABCDEF")


class Asce7SpectrumReply(_SiteReply, SpectrumReply):
    pass


class Asce7StaticReply(_SiteReply, StaticReply):
    pass


class Asce7ModalReply(_SiteReply, ModalReply):
    pass


class Asce7DriftReply(_SiteReply, DriftReply):
    pass


def given_design_value(inputs: Inputs, name: str, reference: str, sheet: Worksheet) -> float:
    return sheet.step(name.upper(), inputs[name], "given", reference, Quantity.ACCELERATION)


def spectrum_reply(
    inputs: Inputs, systems: Mapping[str, AsceSystem], sheet: Worksheet
) -> dict[str, Any]:
    site: AsceSite = inputs["site"]
    if inputs["component"] == "vertical":
        unused = ("system", "r", "cd", "omega0")
        warn_unused(inputs, unused, "on the vertical spectrum")
        periods = spectrum_periods(inputs, vertical.LONGEST_PERIOD)
        cv, region = inputs.get("cv"), inputs.get("region")
        result = vertical.vertical_spectrum(site, periods, cv, region, sheet)
    else:
        if not current().uploads:
            warn_unused(inputs, ("cv", "region"), "on the horizontal spectrum")
        periods = spectrum_periods(inputs, 10.0)
        result = spectrum(site, rated_system(inputs, systems, OTHER), periods, sheet)
    if site.s1 is None and site.sdc == "D":
        sheet.warn("s1-not-given", "sdc is E or F if S1 is 0.75 g or more. Give the mapped s1.")
    return vars(result) | site_members(inputs, sheet)


def provisions(
    code: str, systems: Mapping[str, AsceSystem], inputs: Inputs, sheet: Worksheet
) -> AsceProvisions:
    site: AsceSite = inputs["site"]
    if site.s1 is None and site.multi_period is None:
        raise InputError("s1", "A minimum of Cs and the design category depend on S1. Give s1.")
    system = rated_system(inputs, systems, OTHER)
    if system is None:
        raise no_system(code, "r")
    found = found_in(inputs)
    if site.edition is ASCE7_16:
        found |= uneven_masses(inputs["weights"], heavy_roof_counts=True)
    options = None
    if "shear_demand_ratio" in inputs:
        limits = (inputs.get("drift_class"), inputs.get("redundancy"), inputs["shear_demand_ratio"])
        options = DriftOptions(*limits)
    return AsceProvisions(
        storeys=inputs["storeys"],
        irregularities=with_found(inputs.get("irregularities", ()), found, "12.3.2", sheet),
        site=site,
        system=system,
        method=inputs.get("cs_method", 2),
        cap_sds=inputs["cap_sds"],
        drift_options=options,
    )


def site_members(inputs: Inputs, _: Worksheet) -> dict[str, Any]:
    site: AsceSite = inputs["site"]
    return {"sds": site.sds, "sd1": site.sd1, "sdc": site.sdc}


def _with_reported_sdc(site: AsceSite, reported: str | None, sheet: Worksheet) -> AsceSite:
    if reported is None or reported == site.sdc:
        return site
    sheet.warn(
        "category-from-file",
        f"The file's design category, {reported}, was used. Its rounded values give {site.sdc}.",
    )
    return replace(site, reported_sdc=reported)
