"""A warehouse file and the state folder beside it. The file only ever changes by an atomic rename."""

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import duckdb

from schemas.errors import InputError, RefreshError
from schemas.version import FORMAT_VERSION
from warehouse.carry_over import EARLIER, with_user_objects
from warehouse.connection import DamagedError, first_line, open_database, require_warehouse
from warehouse.ddl import literal, open_writable
from warehouse.history import continue_history, mark_restored
from warehouse.objects import all_objects, drop_objects, user_objects

_LONGEST_WAIT_S = 3600
_ACCESS_LIST = "system.posix_acl_access"


class Store:
    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.realpath(path))  # a link stays a link, and what it points to is replaced
        self.folder = Path(f"{self.path}.state")
        self.previous = self.folder / "previous.duckdb"
        self.log = _log_of(self.path)  # only a writer that crashed leaves one behind
        self.scratch = self.folder / "scratch"
        self.upgraded = self.folder / "upgraded"  # a copy in today's format, while the warehouse has an older one

    @contextmanager
    def published(self) -> Iterator[duckdb.DuckDBPyConnection | None]:
        """The warehouse read-only, or None while there is none. Anybody else's file is refused."""
        if not self.path.exists() or (self.path.is_file() and not self.path.stat().st_size):
            yield None
            return
        with ExitStack() as stack:
            try:
                connection = stack.enter_context(open_database(self.path))
            except DamagedError as damage:
                if not self.log.exists():
                    raise
                bare = Path(stack.enter_context(tempfile.TemporaryDirectory()), self.path.name)
                shutil.copyfile(self.path, bare)
                try:
                    connection = stack.enter_context(open_database(bare))
                except DamagedError:
                    raise damage from None
            try:
                require_warehouse(connection, self.path)
            except InputError:
                if all_objects(connection):
                    raise
                yield None  # as DuckDB's shell leaves when it is given a name that does not exist
            else:
                yield connection

    @contextmanager
    def locked(self, say: Callable[[str], None]) -> Iterator[None]:
        """The sole right to publish, with an empty scratch folder. The system frees the lock of a killed process."""
        from filelock import FileLock, Timeout

        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self.folder / "lock")
            try:
                lock.acquire(timeout=0)
            except Timeout:
                say(f"Waiting for another refresh of {self.path} to end")
                lock.acquire(timeout=_LONGEST_WAIT_S)
        except Timeout:
            raise RefreshError(f"Another refresh has held {self.path} for an hour; stop it and try again.") from None
        except OSError as error:
            raise self.unwritable(error) from None
        try:
            shutil.rmtree(self.scratch, ignore_errors=True)
            with self.writing():
                self.scratch.mkdir()
            yield
        finally:
            shutil.rmtree(self.scratch, ignore_errors=True)
            lock.release()

    def unwritable(self, error: OSError) -> InputError:
        return InputError(f"{self.folder} cannot be written ({error.strerror}); name a writable place with --db.")

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Turns a full or failing disk into one sentence."""
        try:
            yield
        except (OSError, duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
            reason = error.strerror if isinstance(error, OSError) else first_line(error).rpartition(": ")[2]
            raise RefreshError(
                f"Writing in {self.path.parent} failed ({reason}), so the warehouse stays as it was; "
                "check the disk's free space and try again."
            ) from None

    def publish(self, built: Path, say: Callable[[str], None]) -> None:
        """Put a file from the scratch folder in place, with the history and user's objects of the one it replaces."""
        state = self.state()
        with self.published() as connection:
            exists = connection is not None
        earlier = self.copy_to(self.scratch / "earlier.duckdb") if exists else None
        if earlier:
            with open_writable(built) as connection:
                connection.execute(f"ATTACH {literal(str(earlier))} AS {EARLIER} (READ_ONLY)")
                continue_history(connection, EARLIER)
                connection.execute("CHECKPOINT")
            built = with_user_objects(built, earlier, self.path)
            _flush(earlier)
        if self.path.exists():
            self.share_like_warehouse(built, say)
        _flush(built)
        with self.published():  # which keeps writers out until the swap is done
            if self.state() != state:
                raise RefreshError(f"Another program wrote to {self.path} meanwhile; run the command again.")
            if earlier:
                earlier.replace(self.previous)
            self.log.unlink(missing_ok=True)  # replayed on the new file, it would damage it
            built.replace(self.path)
        shutil.rmtree(self.upgraded, ignore_errors=True)
        with suppress(OSError):  # not every system can flush a folder
            _flush(self.path.parent)

    def restore(self, say: Callable[[str], None]) -> None:
        """Publish the previous warehouse again."""
        restored = self.scratch / "restored.duckdb"
        with open_database(self.previous) as connection:
            is_current = require_warehouse(connection, self.previous) == FORMAT_VERSION
        if is_current:
            shutil.copyfile(self.previous, restored)
        else:
            from warehouse.upgrade import upgrade

            upgrade(self.previous, restored)
        with self.published() as current, open_writable(restored) as connection:
            if current:  # whose history and user's objects are the newer ones
                drop_objects(connection, user_objects(connection))
                mark_restored(connection)
                connection.execute("CHECKPOINT")
        self.publish(restored, say)

    def share_like_warehouse(self, new: Path, say: Callable[[str], None]) -> None:
        """Whoever could read the warehouse can read the new file: owner, group, mode and access control list."""
        wanted = self.path.stat()
        if hasattr(os, "chown"):
            with suppress(OSError):
                os.chown(new, -1, wanted.st_gid)
                os.chown(new, wanted.st_uid, -1)
        shutil.copymode(self.path, new)
        if hasattr(os, "getxattr"):
            with suppress(OSError):  # most files have no such list
                os.setxattr(new, _ACCESS_LIST, os.getxattr(self.path, _ACCESS_LIST))
        got = new.stat()
        if (got.st_uid, got.st_gid) != (wanted.st_uid, wanted.st_gid):
            say(
                f"{self.path} belonged to {wanted.st_uid}:{wanted.st_gid} and now belongs to "
                f"{got.st_uid}:{got.st_gid}, since this user may not give it back; refresh as its owner, or use chown."
            )

    def state(self) -> list[tuple[int, int]]:
        """Differs after anybody has written to the warehouse."""
        stats = [file.stat() for file in (self.path, self.log) if file.exists()]
        return [(stat.st_mtime_ns, stat.st_size) for stat in stats]

    def copy_to(self, copy: Path) -> Path:
        """A copy of the warehouse, with whatever a crashed writer had committed to its log."""
        shutil.copy(self.path, copy)
        copy.chmod(copy.stat().st_mode | 0o200)
        if self.log.exists():
            shutil.copyfile(self.log, _log_of(copy))
            try:
                open_database(copy).close()
            except DamagedError:
                _log_of(copy).replace(self.folder / "unusable.wal")
        with open_writable(copy) as connection:
            connection.execute("CHECKPOINT")  # takes the log into the file
        return copy


def _log_of(database: Path) -> Path:
    return Path(f"{database}.wal")


def _flush(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
