"""The tables of the database, and the counters that number their rows."""

from collections.abc import Iterable
from typing import Any

from django.core.management import call_command
from django.db import connection, models
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

FORMAT, FORMAT_VERSION, MANIFEST = "mohaseb-backup", 1, "manifest.json"
LEFT_OUT = ("django_session", "accounts_signinattempt")  # A copy of a session would sign its holder in.
MADE_BY_MIGRATING = ("django_migrations", "django_content_type", "auth_permission")

Migration = tuple[str, str]


class BackupError(Exception):
    pass


def applied_migrations() -> list[Migration]:
    loader = MigrationLoader(connection)
    known = set(loader.graph.nodes)
    if any(own not in known and own[0] in loader.migrated_apps for own in loader.applied_migrations):
        raise BackupError("A later release of Mohaseb made this database. Back it up with that release.")
    return sorted(known.intersection(loader.applied_migrations))


def tables_after(migrations: Iterable[Migration]) -> dict[str, Any]:
    """The models as these migrations leave them, by table."""
    loader, nodes = MigrationLoader(None), list(migrations)
    if not set(nodes) <= set(loader.graph.nodes):
        raise BackupError("A later release of Mohaseb made this backup. Upgrade first.")
    state = loader.graph.make_state(nodes=nodes, real_apps=loader.unmigrated_apps)
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy and model._meta.db_table not in LEFT_OUT
    }


def migrate_to_latest() -> None:
    call_command("migrate", interactive=False, verbosity=0)


def migrate_to(migrations: list[Migration]) -> None:
    migrate_to_latest()
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    # A migration has more ancestors than any that it depends on, so this undoes it before them.
    later = sorted(set(graph.nodes).difference(migrations), key=lambda own: -len(graph.forwards_plan(own)))
    if later:
        executor.migrate([], plan=[(graph.nodes[own], True) for own in later])


def is_empty() -> bool:
    with connection.cursor() as cursor:
        for table in set(connection.introspection.table_names(cursor)).difference(LEFT_OUT, MADE_BY_MIGRATING):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                return False
    return True


def last_number(model: Any) -> int:
    """The highest id ever given. A deleted row's must not return: links and addresses may still name it."""
    if not isinstance(model._meta.pk, models.AutoField):
        return 0
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            names = [connection.ops.quote_name(model._meta.db_table), model._meta.pk.column]
            cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s)::regclass)", names)
        else:
            cursor.execute("SELECT MAX(seq) FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        counted = cursor.fetchone()[0]
    return max(counted or 0, model._base_manager.aggregate(last=models.Max("pk"))["last"] or 0)


def set_last_number(model: Any, number: int) -> None:
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            names = [connection.ops.quote_name(table), model._meta.pk.column]
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", [*names, number])
        else:
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", [table, number])
