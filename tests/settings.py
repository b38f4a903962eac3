import os
import tempfile

os.environ["MOHASEB_DATA_DIR"] = tempfile.mkdtemp(prefix="mohaseb-tests-")
os.environ.pop("REDIS_URL", None)
os.environ.pop("DATABASE_URL", None)

from config.settings import *  # noqa: F403

JOBS_IN_BACKGROUND = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
