import pytest

from api.context import Upload
from api.readers.records import read_records
from api.readers.table import read_tables


def _upload(content, name):
    return Upload(name, content if isinstance(content, bytes) else content.encode())


@pytest.fixture
def table(context):
    def read(content):
        (only,) = read_tables([_upload(content, "table.csv")])
        return only

    return read


@pytest.fixture
def records(context):
    def read(content, *, name="motion", dt=None, unit=None):
        return read_records([_upload(content, name)], dt=dt, unit=unit)

    return read


@pytest.fixture
def warned(context):
    """The codes of the warnings so far."""
    return lambda: {warning.code for warning in context.sheet.warnings}
