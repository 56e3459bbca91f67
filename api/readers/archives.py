"""Zip archives, opened within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

from api.context import Upload, current
from api.limits import MEMORY_A_BYTE_READ
from api.problems import TooLargeError, UnreadableError
from api.readers.text import subject
from compute.errors import InputError

_DEEPEST = 3
_ENCRYPTED = 0x1
_CLUTTER = {"thumbs.db", "desktop.ini"}
# A download of one record often holds velocity, displacement and spectra as well.
_ENTRIES_A_RECORD = 20
_SECONDS_A_NUMBER_OR_LINE = 2.5e-7
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    ValueError,
    OverflowError,
    NotImplementedError,
)


def is_zip(content: bytes) -> bool:
    """Whether this is a zip archive, as a workbook also is."""
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def unpack(uploads: Sequence[Upload], field: str = "file") -> list[Upload]:
    """The files, with each zip replaced by its members in order of name. Workbooks stay whole."""
    unpacker = _Unpacker(field)
    files = [file for upload in uploads for file in unpacker.files(upload, depth=0)]
    current().runtime.engine.admit(sum(_seconds_to_read(file.content) for file in files))
    return files


def _seconds_to_read(content: bytes) -> float:
    """Of text. A workbook is weighed as it is opened."""
    if is_zip(content):
        return 0.0
    numbers = content.count(b".") or content.count(b",")
    return (numbers + content.count(b"\n")) * _SECONDS_A_NUMBER_OR_LINE


class _Unpacker:
    """Counts the bytes and entries of all the archives of one request together."""

    def __init__(self, field: str) -> None:
        self.field = field
        self.size = 0
        self.entries = 0

    def files(self, upload: Upload, depth: int) -> Iterator[Upload]:
        if not is_zip(upload.content):
            yield upload
            return
        if depth == _DEEPEST:
            raise InputError(self.field, f"{subject(upload)} is a zip deep in zips. Send one zip.")
        try:
            members = self._members(upload)
        except InputError:
            raise
        except _DAMAGE:
            raise UnreadableError(
                self.field,
                f"{subject(upload)} is a damaged or cut-off zip or workbook. Send it whole; with "
                "curl, use --data-binary or -F, since -d alters it.",
            ) from None
        if members is None:
            yield upload
            return
        if not members:
            raise InputError(self.field, f"{subject(upload)} is a zip of no files. Add them.")
        for member in members:
            yield from self.files(member, depth + 1)

    def _members(self, upload: Upload) -> list[Upload] | None:
        """The files of an archive, or None for a workbook."""
        limits = current().limits
        # Counted from the bytes, because listing a million entries is itself slow.
        self.entries += upload.content.count(b"PK\x01\x02")
        if self.entries // _ENTRIES_A_RECORD > limits.records:
            raise TooLargeError(
                self.field,
                f"The zip has {self.entries:,} members, and the limit is {limits.records:,} "
                "records. Zip only the files that are needed.",
            )
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            entries = archive.infolist()
            size = sum(entry.file_size for entry in entries)
            self.size += size
            limits.check("body_bytes", self.size, self.field)
            for entry in entries:
                self._check_plain(upload, entry)
            names = archive.namelist()
            if "xl/workbook.xml" in names:
                return None
            if "[Content_Types].xml" in names or "mimetype" in names:
                raise UnreadableError(
                    self.field,
                    f"{subject(upload)} is an office file but not XLSX. Save it as XLSX.",
                )
            current().runtime.engine.hold(size * MEMORY_A_BYTE_READ)
            return [
                Upload(_path(entry).name, _content(archive, entry))
                for entry in sorted(entries, key=_path)
                if not _is_clutter(entry)
            ]

    def _check_plain(self, upload: Upload, entry: zipfile.ZipInfo) -> None:
        if entry.flag_bits & _ENCRYPTED:
            raise UnreadableError(self.field, f"{subject(upload)} has a password. Zip it without.")
        # The other methods cannot be stopped part of the way through a bomb.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise UnreadableError(
                self.field, f"{subject(upload)} uses a rare compression. Zip it with Deflate."
            )


def _content(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    # Reading by the declared size keeps an entry that lies about it from inflating.
    with archive.open(entry) as member:
        return member.read(entry.file_size)


def _path(entry: zipfile.ZipInfo) -> PurePosixPath:
    return PurePosixPath(entry.filename.replace("\\", "/"))


def _is_clutter(entry: zipfile.ZipInfo) -> bool:
    path = _path(entry)
    return (
        entry.filename.endswith(("/", "\\"))
        or "__MACOSX" in path.parts
        or path.name.startswith((".", "~$"))
        or path.name.casefold() in _CLUTTER
    )
