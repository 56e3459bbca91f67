"""What must hold of any reply, whatever was asked, beyond what its schema says."""

import math
import re

import numpy as np

_NOT_A_NUMBER = re.compile(r"(?<![\w'\"-])-?(nan|inf|NaN|Infinity)(?![\w'\"-])")
_SHARES = {"probability", "mass_ratio", "cumulative_mass_ratio", "progress"}
_POSITIVE = {
    *("median", "period", "effective_period", "r", "r_mu", "overstrength", "cmr"),
    *("yield_shear", "yield_displacement", "stiffness", "target_displacement", "scale_factor"),
}
_NEVER_NEGATIVE = {
    *("beta", "annual_rate", "sd", "psa", "psv", "sv", "sa", "pga", "arias", "cy", "coefficient"),
    *("ductility", "elastic", "design", "capacities", "energy", "im_period", "peak_displacement"),
}
_ASCENDING = (("rotd00", "rotd50", "rotd100"), ("r16", "r50", "r84"), ("lower", "upper"))
# No product of a few fields, each at most 1e12, comes near this.
_ABSURD = 1e100


def not_numbers(text):
    """A NaN or an infinity in any text, but for a caller's own word, which is quoted."""
    if found := _NOT_A_NUMBER.search(text):
        yield f"{found[0]} in the reply: {text[max(found.start() - 60, 0) : found.end() + 20]!r}"


def nonsense(reply, path=""):
    if isinstance(reply, list):
        for item in reply:
            yield from nonsense(item, path)
    elif isinstance(reply, dict):
        numbers = {name: _numbers(value) for name, value in reply.items()}
        for name, value in reply.items():
            if numbers[name] is not None:
                yield from (f"{path}{name} {fault}" for fault in _out_of_range(name, numbers[name]))
            elif name != "inputs":
                yield from nonsense(value, f"{path}{name}.")
        yield from (path + fault for fault in _inconsistent(reply, numbers))


def _numbers(value):
    items = value if isinstance(value, list) else [value]
    if items and all(type(item) in (int, float, type(None)) for item in items):
        return np.array(items, dtype=float)
    return None


def _out_of_range(name, values):
    if (np.abs(values) > _ABSURD).any():
        yield f"is absurd: {np.nanmax(np.abs(values)):g}"
    if name in _SHARES and ((values < 0) | (values > 1 + 1e-9)).any():
        yield f"is no share: {np.nanmin(values):g} to {np.nanmax(values):g}"
    if (name in _POSITIVE and (values <= 0).any()) or (
        name in _NEVER_NEGATIVE and (values < 0).any()
    ):
        yield f"is too low: {np.nanmin(values):g}"


def _inconsistent(reply, numbers):
    for names in _ASCENDING:
        columns = [numbers.get(name) for name in names]
        if all(each is not None for each in columns):
            falls = np.diff(columns, axis=0) < -1e-9 * np.abs(columns[1:])
            yield from [f"{', '.join(names)} do not ascend"] * bool(falls.any())
    storeys = reply.get("storeys")
    is_static = isinstance(storeys, dict) and "force" in storeys and "modes" not in reply
    if is_static and isinstance(reply.get("base_shear"), float):
        total = math.fsum(storeys["force"])
        if not math.isclose(total, reply["base_shear"], rel_tol=1e-6):
            yield f"storeys.force adds up to {total:g}, and not to {reply['base_shear']:g}"
