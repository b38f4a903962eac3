import hashlib
import json
import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

from django.db import connection, models, transaction
from django.utils import timezone

from apps.engine import VERSION
from config.backup import schema


def back_up(path: Path) -> int:
    """Returns the number of rows. The installation may be in use meanwhile."""
    if path.exists():
        raise schema.BackupError(f"{path} exists already. Choose another name.")
    draft = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive, _one_moment():
                rows = _write(archive)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    return rows


@contextmanager
def _one_moment() -> Iterator[None]:
    """A transaction that sees the database as it was at its start, and holds up no writer."""
    connection.ensure_connection()
    if connection.vendor == "sqlite":
        setattr(connection, "transaction_mode", "DEFERRED")  # noqa: B010
    try:
        with transaction.atomic():
            if connection.vendor == "postgresql":
                with connection.cursor() as cursor:
                    cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    finally:
        connection.close()


def _write(archive: zipfile.ZipFile) -> int:
    migrations = schema.applied_migrations()
    if not migrations or schema.is_empty():
        raise schema.BackupError("This database holds nothing. Check MOHASEB_DATA_DIR or DATABASE_URL.")
    tables = {table: _write_table(archive, model) for table, model in schema.tables_after(migrations).items()}
    manifest = {
        "format": schema.FORMAT,
        "version": schema.FORMAT_VERSION,
        "product_version": VERSION,
        "made": timezone.now().isoformat(timespec="seconds"),
        "migrations": migrations,
        "tables": tables,
    }
    archive.writestr(schema.MANIFEST, json.dumps(manifest, indent=1))
    return sum(table["rows"] for table in tables.values())


def _write_table(archive: zipfile.ZipFile, model: Any) -> dict[str, Any]:
    fields, digest, count = model._meta.local_concrete_fields, hashlib.sha256(), 0
    columns = [field.attname for field in fields]
    binary = [field.attname for field in fields if isinstance(field, models.BinaryField)]
    lines: IO[bytes]
    with TemporaryFile() as lines:  # A zip takes one member at a time, and the rows' files go first.
        for row in model._base_manager.order_by("pk").values(*columns).iterator(chunk_size=1 if binary else 100):
            row |= {name: _write_file(archive, bytes(row[name])) for name in binary if row[name] is not None}
            lines.write(json.dumps(row, default=str).encode() + b"\n")
            count += 1
        lines.seek(0)
        with archive.open(f"tables/{model._meta.db_table}.jsonl", "w", force_zip64=True) as member:
            for line in lines:
                digest.update(line)
                member.write(line)
    return {"rows": count, "sha256": digest.hexdigest(), "last_number": schema.last_number(model)}


def _write_file(archive: zipfile.ZipFile, content: bytes) -> str:
    name = hashlib.sha256(content).hexdigest()
    if f"files/{name}" not in archive.NameToInfo:
        archive.writestr(f"files/{name}", content, compresslevel=1)
    return name
