"""Large bodies, built by repetition so that they cost little to make."""

import struct

import orjson

from tests.readers import files

BOUNDARY = "between-the-parts"
MULTIPART = {"Content-Type": f"multipart/form-data; boundary={BOUNDARY}"}
STEP = b"ISO-10303-21;\n"

_MAIN = b'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_OFFICE = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = b"http://schemas.openxmlformats.org/package/2006"
_TYPE = b"application/vnd.openxmlformats-officedocument.spreadsheetml"


def repeated(piece, size):
    return piece * (int(size) // len(piece))


def as_json(**fields):
    return orjson.dumps(fields, option=orjson.OPT_SERIALIZE_NUMPY)


def json_list(name, item, size, rest=b""):
    return b'{%s"%s":[%s%s]}' % (rest, name, repeated(item + b",", size), item)


def multipart(parts, name="file"):
    head = f'--{BOUNDARY}\r\nContent-Disposition: form-data; name="{name}"; filename="f"\r\n\r\n'
    ending = f"--{BOUNDARY}--\r\n".encode()
    return b"".join([*(b for part in parts for b in (head.encode(), part, b"\r\n")), ending])


def zipped(members):
    return files.zipped(members, level=1)


def understated(archive):
    """A zip whose directory gives its last member 1,000 bytes."""
    changed = bytearray(archive)
    struct.pack_into("<I", changed, archive.rindex(b"PK\x01\x02") + 24, 1000)
    return bytes(changed)


def relisted(archive, times):
    """A zip of one member, which its directory lists this many times."""
    start, end = archive.index(b"PK\x01\x02"), archive.index(b"PK\x05\x06")
    directory = archive[start:end] * times
    ending = struct.pack("<4s4H2IH", b"PK\x05\x06", 0, 0, 1, 1, len(directory), start, 0)
    return archive[:start] + directory + ending


def peer(samples, dt=0.01, claimed=None):
    lines = b"  .1234567E-01 -.2345678E-01  .3456789E-02 -.4567891E-02  .1212121E-01\n"
    return (
        b"PEER\nMade up, 1/2/2003, Hill, 90\nACCELERATION TIME SERIES IN UNITS OF G\n"
        b"NPTS= %d, DT= %g SEC\n" % (claimed or samples // 5 * 5, dt)
    ) + lines * (samples // 5)


def row(*values):
    return b"<row>%s</row>" % b"".join(b"<c><v>%s</v></c>" % str(v).encode() for v in values)


def workbook(rows, *, strings=b"", styles=b"", before=b"", prolog=b"", sheets=1):
    """An XLSX file around the XML of its rows. All its `sheets` are the same part."""
    listed = (b'<sheet name="S%d" sheetId="%d" r:id="a"/>' % (n, n + 1) for n in range(sheets))
    return zipped(
        {
            "[Content_Types].xml": (
                b'<Types xmlns="%s/content-types">'
                b'<Override PartName="/xl/workbook.xml" ContentType="%s.sheet.main+xml"/>'
                b'<Override PartName="/xl/sharedStrings.xml" ContentType="%s.sharedStrings+xml"/>'
                b"</Types>" % (_PACKAGE, _TYPE, _TYPE)
            ),
            "xl/workbook.xml": b'<workbook %s xmlns:r="%s"><sheets>%s</sheets></workbook>'
            % (_MAIN, _OFFICE, b"".join(listed)),
            "xl/_rels/workbook.xml.rels": (
                b'<Relationships xmlns="%s/relationships"><Relationship Id="a" '
                b'Type="%s/worksheet" Target="sheet.xml"/></Relationships>' % (_PACKAGE, _OFFICE)
            ),
            "xl/styles.xml": b"<styleSheet %s><cellXfs><xf/>%s</cellXfs></styleSheet>"
            % (_MAIN, styles),
            "xl/sharedStrings.xml": b"<sst %s>%s</sst>" % (_MAIN, strings),
            "xl/sheet.xml": b"%s<worksheet %s>%s<sheetData>%s</sheetData></worksheet>"
            % (prolog, _MAIN, before, rows),
        }
    )
