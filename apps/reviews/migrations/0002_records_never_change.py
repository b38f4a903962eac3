from django.db import migrations

TABLES = ("reviews_event", "reviews_revision", "reviews_decision", "reviews_reply")


def refuse_updates(apps, editor):
    """SQLite drops a trigger when a migration rebuilds its table, so such a migration must call this again."""
    if editor.connection.vendor == "postgresql":
        editor.execute(
            "CREATE OR REPLACE FUNCTION reviews_refuse() RETURNS trigger AS "
            "$$ BEGIN RAISE EXCEPTION 'this record never changes'; END $$ LANGUAGE plpgsql"
        )
    for table in TABLES:
        if editor.connection.vendor == "postgresql":
            editor.execute(
                f"CREATE OR REPLACE TRIGGER {table}_fixed BEFORE UPDATE OR DELETE ON {table} "
                "FOR EACH ROW EXECUTE FUNCTION reviews_refuse()"
            )
        else:
            editor.execute(
                f"CREATE TRIGGER IF NOT EXISTS {table}_fixed BEFORE UPDATE ON {table} "
                "BEGIN SELECT RAISE(ABORT, 'this record never changes'); END"
            )


class Migration(migrations.Migration):
    dependencies = [("reviews", "0001_initial")]
    operations = [migrations.RunPython(refuse_updates, migrations.RunPython.noop)]
