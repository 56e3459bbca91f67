"""Units that a title or a footnote states for columns whose headers have none."""

import re

from api.readers.columns import Column, words
from api.readers.unit_words import Dimension, dimension_of, unit_size

_STATES_UNITS = re.compile(r"\bunits?\b|واحد|[(\[][^()\[\]]{1,8}[,;][^()\[\]]{1,12}[)\]]", re.I)
_PREPOSITION = re.compile(r"\bin\s+(?=[^\W\d])(?!units?\b|and\b)", re.IGNORECASE)
_CLAUSE = re.compile(
    r"(\w+)(?: values)?(?: are| is)?(?: given)? (?:in|بر ?حسب) ([^\s,;()]+?)\.?(?=[\s,;)]|$)",
    re.IGNORECASE,
)
_QUANTITIES = {
    Dimension.FORCE: ("force", "load"),
    Dimension.ACCELERATION: ("acceleration", "sa", "intensity", "intensitie", "im"),
}


def unit_said_of(column: Column, *synonyms: str) -> str:
    """The word after "in", in a sentence about this column: "Weights are in tonf"."""
    names = {name.removesuffix("s") for name in [*column.name.split(), *synonyms]}
    said = {
        unit
        for line in column.source.remarks
        for subject, unit in _CLAUSE.findall(line)
        if words(subject).removesuffix("s") in names
    }
    return said.pop() if len(said) == 1 else ""


def noted_unit(column: Column, dimension: Dimension, *, listed: bool = True) -> str:
    """The unit said of the column or, with `listed`, the one of its kind in "Units: kN, mm"."""
    said = unit_said_of(column, *_QUANTITIES.get(dimension, ()))
    if unit_size(said, dimension):
        return said
    stating = " ; ".join(filter(_lists_units, column.source.remarks)) if listed else ""
    pattern = r"[\w/^]+" if dimension == Dimension.ACCELERATION else r"\w+"
    units = {
        size: word
        for word in re.findall(pattern, _PREPOSITION.sub(" ", stating))
        if dimension_of(word) and (size := unit_size(word, dimension))
    }
    return units.popitem()[1] if len(units) == 1 else ""


def _lists_units(line: str) -> bool:
    cells = re.findall(r"\w+", line)
    return bool(_STATES_UNITS.search(line)) or (len(cells) > 1 and all(map(dimension_of, cells)))


def is_in_percent(column: Column) -> bool:
    """Whether its header, or a title, says so."""
    return column.says_percent or unit_said_of(column) in ("%", "percent", "درصد")
