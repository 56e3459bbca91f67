"""Units as files spell them."""

import re
import unicodedata
from enum import StrEnum, auto
from functools import lru_cache

from api.units import KIP
from compute.quantities import FOOT, INCH, G


class Dimension(StrEnum):
    LENGTH = auto()
    FORCE = auto()
    MASS = auto()
    TIME = auto()
    ACCELERATION = auto()
    VELOCITY = auto()
    STIFFNESS = auto()


def _spelled(sizes: dict[str, float]) -> dict[str, float]:
    return {word: size for words, size in sizes.items() for word in words.split()}


_LENGTHS = _spelled(
    {
        "m meter meters metre metres متر م м 米": 1.0,
        "cm centimeter centimeters centimetre centimetres سانتیمتر سم см 厘米": 0.01,
        "mm millimeter millimeters millimetre millimetres میلیمتر مم мм 毫米": 0.001,
        "dm": 0.1,
        "in inch inches": INCH,
        "ft foot feet": FOOT,
    }
)
_TIMES = _spelled(
    {
        "s sec secs second seconds sn seg ثانیه ث с 秒": 1.0,
        "ms msec msecs millisecond milliseconds میلیثانیه": 1e-3,
        "μs μsec usec microsecond microseconds": 1e-6,
    }
)
_MASSES = _spelled(
    {
        "kg kgs kilogram kilograms کیلوگرم کغ кг": 1.0,
        "t ton tons tonne tonnes تن طن т 吨": 1000.0,
        "lb lbs pound pounds": KIP / G / 1000,
    }
)
# A weight is often headed by a unit of mass.
_FORCES = {word: size * G for word, size in _MASSES.items()} | _spelled(
    {
        "n newton newtons نیوتن": 1.0,
        "dan": 10.0,
        "kn kilonewton kilonewtons کیلونیوتن кн 千牛": 1e3,
        "mn": 1e6,
        "kgf kp кгс": G,
        "tf tonf tonnef тс": 1000 * G,
        "lbf": KIP / 1000,
        "kip kips klb klbf": KIP,
    }
)
# These are units only where a quantity of their kind is expected: k is a stiffness too.
_ONLY_WHERE_EXPECTED = {
    Dimension.FORCE: {"k": KIP},
    Dimension.MASS: {"mg": 1000.0, "slug": KIP / 1000 / FOOT, "slugs": KIP / 1000 / FOOT},
    Dimension.LENGTH: {"'": FOOT, '"': INCH},
}
_STIFFNESSES = {
    f"{force}/{length}": size / _LENGTHS[length]
    for force, size in (_FORCES | _ONLY_WHERE_EXPECTED[Dimension.FORCE]).items()
    for length in _LENGTHS
}
_SIZES = {
    Dimension.LENGTH: _LENGTHS,
    Dimension.FORCE: _FORCES,
    Dimension.MASS: _MASSES
    | {word.replace("/", "s2/"): size for word, size in _STIFFNESSES.items()},
    Dimension.TIME: _TIMES,
    Dimension.ACCELERATION: {f"{word}/s2": size / G for word, size in _LENGTHS.items()}
    | _spelled({"g g's": 1.0, "g/10": 0.1, "%g": 0.01, "mg millig": 1e-3, "μg": 1e-6})
    | _spelled({"gal gals گال": 0.01 / G, "μm/s2": 1e-6 / G, "nm/s2": 1e-9 / G}),
    Dimension.VELOCITY: {f"{word}/s": size for word, size in _LENGTHS.items()} | {"kine": 0.01},
    Dimension.STIFFNESS: _STIFFNESSES,
}
_MOMENTS = {force + length for force in _FORCES for length in ("m", "cm", "mm", "in", "ft")}
_OTHER_UNITS = _MOMENTS | {"", "%", "rad", "radians", "deg", "hz", "text", "unitless", "1/yr"}
_OTHER_UNITS |= {"1/year", "peryear", "yr", "yrs", "year", "years", "سال", "percent", "درصد"}

# What may be a unit of acceleration or velocity, wherever it stands in a text.
RATE_UNIT = (
    r"(?<![a-zμµ/])(?:[cmnμµ]?m|in|ft)(?: ?/ ?s(?:ec)?(?: ?/ ?s(?:ec)?|(?:\^|\*\*)?[2²])?"
    r"|[ .·]s(?:ec)?\^?-[12])(?![a-z0-9/^*?])"
)

# Arabic forms of Persian letters, and the stroke that only stretches a word.
_AS_PERSIAN = str.maketrans("يىكةأإ", "ییکهاا", "ـ")

_RESPELLINGS = [
    (re.compile(pattern), spelling)
    for pattern, spelling in (
        (r"^(?:units?(?: of |\W+(?=\w))|fraction of |in (?!s(?:ec)?\W*[12]|/))", ""),
        (r" units?$|(?<=%) of |^metric ", ""),
        (r"[\s()\[\]{}^*·.\u200c]", ""),
        # A ² that was saved in the wrong code page, and the slash of ㎨.
        (r"(?<=/s)(?:â2|[?\ufffd])$", "2"),
        (r"∕", "/"),
        (r"^(?:kg|kilograms?|کیلوگرم)-?(?:force|f|نیرو)", "kgf"),
        (r"^(?:tons?|tonnes?|تن)-?(?:force|نیرو)", "tonf"),
        (r"بر(?:مجذورثانیه|ثانیه(?:مربع|2)|مربعثانیه)$", "/s2"),
        (r"برثانیه$", "/s"),
        (r"^([cm]?m|in|ft)_?(?:per_?|p)?s(?:s|2|ec2)$", r"\1/s2"),
        (r"(?<=[/\-])(?:seconds?|secs?|sn|seg|с|ثانیه|ث)|sec(?=2|/|-[12])", "s"),
        (r"/s/s$|/ss$|s-2$", "/s2"),
        (r"s-1$", "/s"),
        (r"[-_]", ""),
    )
]


def unit_size(word: str, dimension: Dimension) -> float | None:
    """The size of a unit in m, N, kg, s, g, m/s or N/m. None if it is not of that dimension."""
    spelling = _respelled(word)
    return _SIZES[dimension].get(spelling) or _ONLY_WHERE_EXPECTED.get(dimension, {}).get(spelling)


def dimension_of(word: str) -> Dimension | None:
    """What a unit measures. Tonnes and kilograms count as force."""
    spelling = _respelled(word)
    return next((dimension for dimension, sizes in _SIZES.items() if spelling in sizes), None)


def is_unit(word: str) -> bool:
    return _respelled(word) in _OTHER_UNITS or dimension_of(word) is not None


def is_same_unit(first: str, second: str) -> bool:
    dimension = dimension_of(first)
    return dimension is not None and unit_size(first, dimension) == unit_size(second, dimension)


def folded(text: str) -> str:
    """Text without the differences of case and keyboard that readers do not see."""
    return unicodedata.normalize("NFKC", text).casefold().translate(_AS_PERSIAN)


def _respelled(word: str) -> str:
    return _respelled_start(word[:40])


@lru_cache(maxsize=1024)
def _respelled_start(word: str) -> str:
    spelling = folded(word).replace("−", "-")
    for pattern, replacement in _RESPELLINGS:
        spelling = pattern.sub(replacement, spelling)
    return spelling
