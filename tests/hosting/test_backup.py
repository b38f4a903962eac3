import json
import shutil
import sqlite3
import zipfile
from contextlib import closing

import psycopg
import pytest

from tests.support.processes import environment, manage, postgresql


def run(env, *arguments):
    outcome = manage(env, *arguments)
    assert outcome.returncode == 0, outcome.stderr
    return outcome.stdout


def call(env, function):
    """One of tests/hosting/firm.py, within that installation."""
    code = f"import json; from tests.hosting.firm import {function}; print(json.dumps({function}()))"
    return json.loads(run(env, "shell", "--verbosity", "0", "--command", code))


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    run(environment(folder), "migrate")
    contents = call(environment(folder), "furnish")
    run(environment(folder), "backup", folder / "backup.zip")
    return folder, contents


def test_an_installation_moves_to_postgresql_and_back(original, tmp_path):
    folder, contents = original
    with postgresql() as database:
        hosted = environment(tmp_path / "hosted", DATABASE_URL=database.url)
        run(hosted, "restore", folder / "backup.zip")
        run(hosted, "backup", tmp_path / "second.zip")
        assert call(hosted, "carry_on") == contents
        with psycopg.connect(database.url) as connection, pytest.raises(psycopg.Error, match="never changes"):
            connection.execute("UPDATE reviews_event SET actor = ''")
    run(environment(tmp_path / "alone"), "restore", tmp_path / "second.zip")
    assert call(environment(tmp_path / "alone"), "carry_on") == contents


def test_a_backup_of_an_earlier_release_is_upgraded(original, tmp_path):
    earlier, later = environment(shutil.copytree(original[0], tmp_path / "earlier")), environment(tmp_path / "later")
    run(earlier, "migrate", "accounts", "0001")
    run(earlier, "backup", tmp_path / "earlier.zip")
    run(later, "restore", tmp_path / "earlier.zip")
    assert call(later, "carry_on")["accounts.User"] == original[1]["accounts.User"]


def test_nothing_is_overwritten(original):
    folder, _contents = original
    assert "not empty" in manage(environment(folder), "restore", folder / "backup.zip").stderr
    assert "exists already" in manage(environment(folder), "backup", folder / "mohaseb.sqlite3").stderr


def test_an_empty_database_gives_no_backup(tmp_path):
    assert "holds nothing" in manage(environment(tmp_path / "data"), "backup", tmp_path / "backup.zip").stderr
    assert [path.name for path in tmp_path.iterdir()] == ["data"]


def repacked(change):
    def damage(source, target):
        with zipfile.ZipFile(source) as whole, zipfile.ZipFile(target, "w") as damaged:
            for name in whole.namelist():
                if (content := change(name, whole.read(name))) is not None:
                    damaged.writestr(name, content)

    return damage


def bytes_changed(change):
    return lambda source, target: target.write_bytes(change(source.read_bytes()))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (bytes_changed(lambda data: data[:-200]), "damaged"),
        (bytes_changed(lambda data: data[:90] + bytes(40) + data[130:]), "damaged"),
        (repacked(lambda name, data: data.replace(b'"reviewer"', b'"engineer"')), "has changed"),
        (repacked(lambda name, data: None if name.startswith("files/") else data), "Nothing was restored"),
        (repacked(lambda name, data: data.replace(b"0002_sign_in_attempts", b"0999_future")), "later release"),
    ],
    ids=["cut", "overwritten", "edited", "without its files", "too new"],
)
def test_a_damaged_backup_restores_nothing(original, tmp_path, damage, message):
    damage(original[0] / "backup.zip", tmp_path / "damaged.zip")
    outcome = manage(environment(tmp_path), "restore", tmp_path / "damaged.zip")
    assert (outcome.returncode, message in outcome.stderr, "Traceback" in outcome.stderr) == (1, True, False)
    with closing(sqlite3.connect(tmp_path / "mohaseb.sqlite3")) as database:
        tables = [name for (name,) in database.execute("SELECT name FROM sqlite_master")]
        assert "accounts_user" not in tables or not database.execute("SELECT 1 FROM accounts_user").fetchall()
