"""The text of a file, whatever program and system saved it."""

import codecs
import io
import re

from api.context import Upload
from api.numerals import WESTERN_DIGITS
from api.problems import UnreadableError
from compute.errors import InputError

# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook, or one with a password",
    b"%PDF": "a PDF",
    b"Rar!": "a RAR archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"\x1f\x8b": "a gzip archive",
}
_PROBE = 4096
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# A whole word of high bytes, or a mark of direction before a number.
_PERSIAN_BYTES = re.compile(rb"[\xc1-\xed]{3}|[\xfd\xfe][0-9]")
# Windows-1256 has French vowels where Windows-1251 has its commonest letters.
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{2}[\xe0\xe2\xe8\xea\xeb\xee]")
_HARD_SPACES = "\u00a0\u2007\u2009\u202f"
_GROUPING_SPACE = re.compile(rf"(?<![\d.,٫])\d{{1,3}}(?:[{_HARD_SPACES}]\d{{3}}){{1,4}}(?!\d)")
_STRAY_JOINER = re.compile(r"\u200c(?:(?<![^\W\d]\u200c)|(?![^\W\d]))")
_PERSIAN = re.compile(r"[\u0600-\u06ff]")
_SLASH_IN_NUMBER = re.compile(r"(?<![\w/])([0-9]++)/(?=[0-9]++(?![\w/]))")
_POINT_IN_NUMBER = re.compile(r"\.(?<=[0-9]\.)[0-9]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_TYPESET = {
    **dict.fromkeys([*range(0x2000, 0x200B), 0x3000], " "),
    **dict.fromkeys([0x2010, 0x2011, 0x2012, 0xFE63], "-"),
    **dict.fromkeys([0x85, 0x2028, 0x2029], "\n"),
    # The Arabic thousands mark, the soft hyphen, marks of no width, and those of direction.
    **dict.fromkeys([0x66C, 0xAD, 0x200B, 0x2060, 0xFEFF], ""),
    **dict.fromkeys([*range(0x202A, 0x202F), *range(0x2066, 0x206A)], ""),
}
_PLAIN = {
    chr(code): chr(code).translate(twins)
    for twins in (WESTERN_DIGITS, _FULL_WIDTH, _TYPESET)
    for code in twins
}


def label(upload: Upload) -> str:
    """What a message calls a file."""
    return upload.name or "the file"


def subject(upload: Upload) -> str:
    """The same, to start a sentence with."""
    return upload.name or "The file"


def decode(upload: Upload, field: str = "file") -> str:
    """The text, with Western digits and each line ended by a line feed alone."""
    for signature, kind in _OTHER_FILES.items():
        if upload.content.startswith(signature):
            raise UnreadableError(field, f"{subject(upload)} is {kind}. Send text, XLSX or a zip.")
    try:
        text = _characters(upload.content).rstrip("\x1a\x00")
    except UnicodeError:
        raise UnreadableError(
            field, f"{subject(upload)} is cut off or is not text. Send it whole, saved as UTF-8."
        ) from None
    if "\x00" in text or _CONTROL.search(text, 0, _PROBE):
        raise UnreadableError(field, f"{subject(upload)} is binary data. Send text, XLSX or a zip.")
    if "\r" in text:
        if "\r\r\n" in text[:_PROBE]:
            text = text.replace("\r\r\n", "\n")
        text = io.IncrementalNewlineDecoder(None, translate=True).decode(text, final=True)
    text = western(text.replace("\x1a", ""))
    if not text or text.isspace():
        raise InputError(field, f"{subject(upload)} is empty. Send it with its content.")
    return text


def western(text: str) -> str:
    """Persian and Arabic digits and marks as their ASCII twins, and no invisible characters."""
    if text.isascii():
        return text
    is_persian = "/" in text and _PERSIAN.search(text) is not None
    if any(space in text for space in _HARD_SPACES):
        text = _GROUPING_SPACE.sub(lambda number: "".join(number[0].split()), text)
    # On a long text this is many times as fast as str.translate.
    for character, plain in _PLAIN.items():
        text = text.replace(character, plain)
    text = _STRAY_JOINER.sub("", text)
    return _with_slashes_as_points(text) if is_persian else text


def _with_slashes_as_points(text: str) -> str:
    """Persian writes 3.2 as ۳/۲. Beside points, or if all are like 1/475, slashes divide."""
    wholes = (number[1] for number in _SLASH_IN_NUMBER.finditer(text))
    if _POINT_IN_NUMBER.search(text) or all(whole == "1" for whole in wholes):
        return text
    return _SLASH_IN_NUMBER.sub(r"\1.", text)


def _characters(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    head = content[:_PROBE]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 16, 8 * min(even, odd)):
        return content.decode("utf-16-be" if even > odd else "utf-16-le")
    content = content.removeprefix(codecs.BOM_UTF8)
    try:
        return content.decode()
    except UnicodeDecodeError:
        # Numbers are the same in every Windows code page, so a wrong guess only garbles a name.
        if _CYRILLIC_WORD.search(content):
            return content.decode("cp1251", "replace")
        return content.decode("cp1256" if _PERSIAN_BYTES.search(content) else "cp1252", "replace")
