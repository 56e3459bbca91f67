"""Jobs in one SQLite file, for the processes of one machine."""

import logging
import shutil
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import IO

from service.jobs.job import Job
from service.jobs.store import (
    REQUEST,
    Answer,
    Change,
    RoomCheck,
    Store,
    StoreUnavailableError,
    readable,
)

_log = logging.getLogger("larzeh.jobs")

_BUSY_SECONDS = 10
_SCHEMA = """
PRAGMA auto_vacuum = FULL;
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS jobs (
    id TEXT PRIMARY KEY, owner TEXT NOT NULL, expires REAL, document BLOB NOT NULL
);
CREATE INDEX IF NOT EXISTS jobs_by_expiry ON jobs (expires);
CREATE TABLE IF NOT EXISTS blobs (
    job TEXT REFERENCES jobs ON DELETE CASCADE, name TEXT, content BLOB NOT NULL,
    PRIMARY KEY (job, name)
);
PRAGMA user_version = 1;
COMMIT;
"""


class SqliteStore(Store):
    """An active job is one with no expiry."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def now(self) -> float:
        return time.time()

    def add(self, job: Job, request: bytes, check_room: RoomCheck) -> Job:
        with self._writing() as db:
            if existing := self._find(db, job.id):
                return existing
            counts = "SELECT count(*), total(owner = ?) FROM jobs WHERE expires IS NULL"
            check_room(*map(int, db.execute(counts, [job.owner]).fetchone()))
            db.execute("DELETE FROM jobs WHERE id = ?", [job.id])  # expired, and not yet purged
            db.execute(
                "INSERT INTO jobs VALUES (?, ?, NULL, ?)", [job.id, job.owner, job.to_json()]
            )
            _insert_blob(db, job.id, REQUEST, request)
            return job

    def get(self, job_id: str) -> Job | None:
        with self._connected() as db:
            return self._find(db, job_id)

    def update(
        self, job_id: str, change: Change[Answer], blob: tuple[str, bytes] | None = None
    ) -> Answer | None:
        with self._writing() as db:
            job = self._find(db, job_id)
            if job is None or not job.active:
                return None
            answer = change(job, self.now())
            db.execute(
                "UPDATE jobs SET expires = ?, document = ? WHERE id = ?",
                [job.expires, job.to_json(), job_id],
            )
            if not job.active:
                db.execute("DELETE FROM blobs WHERE job = ?", [job_id])
            if answer and blob:
                _insert_blob(db, job_id, *blob)
            return answer

    def blob(self, job_id: str, name: str) -> bytes | None:
        with self._opened(job_id, name) as blob:
            return None if blob is None else blob.read()

    def copy_blob(self, job_id: str, name: str, file: IO[bytes]) -> None:
        with self._opened(job_id, name) as blob:
            if blob is not None:
                shutil.copyfileobj(blob, file)

    def blob_bytes(self, job_id: str, name: str) -> int:
        with self._connected() as db:
            query = "SELECT total(length(content)) FROM blobs WHERE job = ? AND name = ?"
            return int(db.execute(query, [job_id, name]).fetchone()[0])

    def active(self) -> Iterator[Job]:
        with self._connected() as db:
            query = "SELECT document FROM jobs WHERE expires IS NULL ORDER BY rowid"
            return readable([document for (document,) in db.execute(query)])

    def purge(self) -> None:
        with self._writing() as db:
            db.execute("DELETE FROM jobs WHERE expires <= ?", [self.now()])

    def _find(self, db: sqlite3.Connection, job_id: str) -> Job | None:
        query = "SELECT document FROM jobs WHERE id = ? AND (expires IS NULL OR expires > ?)"
        row = db.execute(query, [job_id, self.now()]).fetchone()
        return Job.from_json(row[0]) if row else None

    @contextmanager
    def _opened(self, job_id: str, name: str) -> Iterator[sqlite3.Blob | None]:
        """A query would hold the whole of it twice."""
        with self._connected() as db, db:
            db.execute("BEGIN")
            query = "SELECT rowid FROM blobs WHERE job = ? AND name = ?"
            if (row := db.execute(query, [job_id, name]).fetchone()) is None:
                yield None
                return
            with db.blobopen("blobs", "content", row[0], readonly=True) as blob:
                yield blob

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        with self._connected() as db, db:
            db.execute("BEGIN IMMEDIATE")
            yield db

    @contextmanager
    def _connected(self) -> Iterator[sqlite3.Connection]:
        """A connection for each use, since none may cross a fork."""
        try:
            with closing(sqlite3.connect(self._path, _BUSY_SECONDS, isolation_level=None)) as db:
                if db.execute("PRAGMA user_version").fetchone() == (0,):
                    self._path.chmod(0o600)
                    db.executescript(_SCHEMA)
                db.execute("PRAGMA foreign_keys = ON")
                yield db
        except (sqlite3.DatabaseError, OSError) as error:
            _log.warning("%s cannot be used: %s", self._path, error)
            raise StoreUnavailableError from error


def _insert_blob(db: sqlite3.Connection, job_id: str, name: str, content: bytes) -> None:
    """As a parameter, SQLite would copy it twice."""
    query = "INSERT INTO blobs VALUES (?, ?, zeroblob(?))"
    row = db.execute(query, [job_id, name, len(content)]).lastrowid
    assert row is not None
    with db.blobopen("blobs", "content", row) as blob:
        blob.write(content)
