import os
import tempfile

os.environ["MOHASEB_DATA_DIR"] = tempfile.mkdtemp(prefix="mohaseb-tests-")
os.environ.pop("REDIS_URL", None)
os.environ.pop("MOHASEB_HOSTS", None)
os.environ["DATABASE_URL"] = os.environ.pop("MOHASEB_TEST_DATABASE_URL", "")  # To run the tests on PostgreSQL.

from config.settings import *  # noqa: F403

del os.environ["DATABASE_URL"]  # The processes that tests start have databases of their own.

JOBS_IN_BACKGROUND = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
