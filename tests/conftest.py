import os
from pathlib import Path

import pytest
from hypothesis import settings as hypothesis_settings

from service.environment import prepare_numerics
from service.settings import Settings
from tests.live_server import live_server

# Kept between runs, so that the kernels are compiled once.
DATA_DIR = Path(__file__).parent.parent / ".pytest_cache" / "data"
prepare_numerics(DATA_DIR)

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.register_profile(
    "long", max_examples=3000, derandomize=False, deadline=None, database=None
)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(scope="session")
def settings():
    return Settings(data_dir=DATA_DIR)


@pytest.fixture(scope="session", autouse=True)
def app(settings):
    """Warmed before any test, so that of several test processes only one compiles."""
    from service.app import create_app
    from service.probes import warm_up

    app = create_app(settings)
    app.testing = True
    warm_up(app)
    return app


@pytest.fixture(scope="session")
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def catalog(app):
    return app.extensions["larzeh"].catalog


@pytest.fixture
def context(app):
    """An active request context, for calling a reader or a schema directly."""
    from api.context import Context

    context = Context(app.extensions["larzeh"])
    with context.active():
        yield context


@pytest.fixture(scope="session")
def real_files():
    """The folder of real records, curves and tables, which belong to others."""
    folder = os.environ.get("LARZEH_TEST_DATA")
    if not folder:
        pytest.skip("set LARZEH_TEST_DATA to the folder of real files")
    return Path(folder)


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """gunicorn with two workers, each of which may run the parts of a request in two threads."""
    log_path = tmp_path_factory.mktemp("server") / "log"
    with live_server(log_path, DATA_DIR, workers=2, compute_threads=2) as running:
        yield running
