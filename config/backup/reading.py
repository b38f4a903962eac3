import hashlib
import json
import zipfile
import zlib
from pathlib import Path
from typing import Any

from django.db import DataError, IntegrityError, connection, models, transaction

from config.backup import schema
from config.backup.schema import BackupError

# What a cut, altered or foreign file raises as it is read.
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, RuntimeError, OSError)


def restore(path: Path) -> int:
    """Returns the number of rows. It stores all of them or none."""
    with path.open("rb") as file:
        try:
            archive = zipfile.ZipFile(file)
            manifest = _verified_manifest(archive)
            migrations = [(app, name) for app, name in manifest["migrations"]]
            tables = schema.tables_after(migrations)
            if tables.keys() != manifest["tables"].keys():
                raise ValueError("a table is missing")
        except DAMAGE as error:
            raise BackupError(f"{path} is damaged, or is not a Mohaseb backup ({error}).") from None
        if not schema.is_empty():
            raise BackupError("The database is not empty. Restore into a new one: nothing is ever overwritten.")
        schema.migrate_to(migrations)
        try:
            _load(archive, manifest, tables)
        finally:
            schema.migrate_to_latest()
    return sum(table["rows"] for table in manifest["tables"].values())


def _verified_manifest(archive: zipfile.ZipFile) -> Any:
    manifest = json.loads(archive.read(schema.MANIFEST))
    if manifest["format"] != schema.FORMAT:
        raise ValueError("it is of another format")
    if manifest["version"] != schema.FORMAT_VERSION:
        raise BackupError("A later release of Mohaseb made this backup. Upgrade first.")
    hashes = {f"tables/{table}.jsonl": details["sha256"] for table, details in dict(manifest["tables"]).items()}
    hashes |= {name: name.removeprefix("files/") for name in archive.namelist() if name.startswith("files/")}
    for name, expected in hashes.items():
        with archive.open(name) as member:
            if hashlib.file_digest(member, "sha256").hexdigest() != expected:  # type: ignore[call-overload]
                raise ValueError(f"{name} has changed")
    return manifest


def _load(archive: zipfile.ZipFile, manifest: Any, tables: dict[str, Any]) -> None:
    """Plain inserts, since some tables refuse updates. Foreign keys are checked at the commit, so circles close."""
    place = "the backup"
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            for table in tables.keys() & schema.MADE_BY_MIGRATING:
                cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")
            for table, model in tables.items():
                fields = model._meta.local_concrete_fields
                columns = ", ".join(connection.ops.quote_name(field.column) for field in fields)
                marks = ", ".join(["%s"] * len(fields))
                insert = f"INSERT INTO {connection.ops.quote_name(table)} ({columns}) VALUES ({marks})"
                with archive.open(f"tables/{table}.jsonl") as lines:
                    for row in map(json.loads, lines):
                        place = f"row {row[model._meta.pk.attname]} of {table}"
                        cursor.execute(insert, [_stored(archive, field, row[field.attname]) for field in fields])
                if number := manifest["tables"][table]["last_number"]:
                    schema.set_last_number(model, number)
            place = "the backup"
    except (DataError, IntegrityError, *DAMAGE) as error:
        raise BackupError(f"Nothing was restored: {place} is damaged or does not fit ({error}).") from None


def _stored(archive: zipfile.ZipFile, field: Any, value: Any) -> Any:
    if isinstance(field, models.JSONField) and not (value is None and field.null):
        return connection.ops.adapt_json_value(value, None)
    if isinstance(field, models.BinaryField) and value is not None:
        value = archive.read(f"files/{value}")
    return field.get_db_prep_save(field.to_python(value), connection)
