"""The terms found in the source: warning codes, and what the docs name of `compute`."""

import ast
import inspect
import re
from enum import Enum
from pkgutil import resolve_name

# The docs name these without their modules.
_IN_THE_GUIDE = (
    "compute.errors.InputError",
    "compute.quantities.Quantity",
    "compute.worksheet.Worksheet.step",
    "compute.worksheet.Worksheet.warn",
)
_IMPORT = re.compile(r"from (compute[\w.]*) import (?:\(([^)]+)\)|([\w, ]+))")
_DOTTED = re.compile(r"`(compute(?:\.\w+){2,})[`(]")
_HYPHENATED = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)+")


def documented_names(text):
    imported = {
        f"{module}.{name.split()[0]}"
        for module, *lists in _IMPORT.findall(text)
        for name in "".join(lists).split(",")
        if name.strip()
    }
    return {*_IN_THE_GUIDE, *imported, *_DOTTED.findall(text)}


def python_terms(names):
    interface = {}
    for name in sorted(names):
        try:
            found = resolve_name(name)
        except (ImportError, AttributeError):
            continue
        interface[name] = signature_terms(found)
    return interface


def signature_terms(found):
    if isinstance(found, type) and issubclass(found, Enum):
        return {"gives an answer": {"enum": list(found.__members__)}}
    terms = {"gives an answer": {}}
    parameters = inspect.signature(found).parameters.values() if callable(found) else ()
    for position, each in enumerate(parameters):
        facts = {}
        if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD):
            facts["position"] = position
        if each.kind in (each.KEYWORD_ONLY, each.POSITIONAL_OR_KEYWORD):
            facts["by_name"] = True
        if each.default is not each.empty:
            facts["default"] = repr(each.default)
        elif facts:
            facts["required"] = True
        terms[f"takes {each.name}"] = facts
    return terms


def warning_terms(sources, released_codes):
    """A code is the first argument of a `warn`; where that is a name, the module spells it out.

    A released code may move to any module.
    """
    everything = "".join(sources)
    codes = {code for code in released_codes if f'"{code}"' in everything}
    for source in (each for each in sources if "warn(" in each or "Caution(" in each):
        nodes = list(ast.walk(ast.parse(source)))
        first = [each.args[0] for each in nodes if _warns(each) and each.args]
        codes |= {each.value for each in first if isinstance(each, ast.Constant)}
        if not all(isinstance(each, ast.Constant) for each in first):
            texts = (str(each.value) for each in nodes if isinstance(each, ast.Constant))
            codes |= set(filter(_HYPHENATED.fullmatch, texts))
    return {"warnings": {f"gives {code}": {} for code in sorted(codes)}}


def _warns(node):
    return isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("warn", "Caution"))
