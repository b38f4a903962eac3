"""Settings, from the environment. With none set, Mohaseb runs for one engineer, on SQLite and without a broker."""

import os
from importlib import resources
from pathlib import Path

import dj_database_url

from config.catalogues import ROOT, compile_stale_catalogues
from config.secret import stored_secret_key

DATA_DIR = Path(os.environ.get("MOHASEB_DATA_DIR") or Path.home() / ".mohaseb").resolve()
REDIS_URL = os.environ.get("REDIS_URL", "")

DEBUG = os.environ.get("MOHASEB_DEBUG") == "1"
SECRET_KEY = os.environ.get("MOHASEB_SECRET_KEY") or stored_secret_key(DATA_DIR)
NETWORK_HOSTS = os.environ.get("MOHASEB_HOSTS", "").replace(",", " ").split()
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", *NETWORK_HOSTS]

# An installation with a name on a network stands behind a proxy that speaks HTTPS, unless it opts out.
BEHIND_HTTPS_PROXY = bool(NETWORK_HOSTS) and os.environ.get("MOHASEB_PLAIN_HTTP") != "1"
if BEHIND_HTTPS_PROXY:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 30 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# A domain is any app with a `calculations` module, so adding one needs no edit here.
DOMAINS = sorted(f"apps.{module.parent.name}" for module in ROOT.glob("apps/*/calculations.py"))

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "rest_framework",
    "config",
    "apps.engine",
    *DOMAINS,
    "apps.etabs",
    "apps.reports",
    "apps.editor",
    "apps.accounts",
    "apps.jobs",
    "apps.projects",
    "apps.imports",
    "apps.books",
    "apps.reviews",
    "apps.api",
]

MIDDLEWARE = [
    "config.middleware.content_security_policy",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "config.middleware.language",
    "apps.api.middleware.api_answers",
    "django.middleware.common.CommonMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "config.middleware.expired_sessions",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "config.limits.BodyLimit",
    "django.middleware.csrf.CsrfViewMiddleware",  # It reads the body, so it follows the two that may refuse to.
    "apps.accounts.middleware.OwnPasswordRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

if os.environ.get("DATABASE_URL"):
    DATABASES = {"default": dj_database_url.config(conn_max_age=60, conn_health_checks=True)}
    if "postgresql" in DATABASES["default"]["ENGINE"]:
        DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
else:
    DATABASES = {
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": str(DATA_DIR / "mohaseb.sqlite3"),
            # Background tasks write while pages are served.
            "OPTIONS": {"timeout": 30, "transaction_mode": "IMMEDIATE", "init_command": "PRAGMA journal_mode=WAL"},
        }
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["apps.accounts.attempts.LimitedBackend"]
LOGIN_URL = LOGOUT_REDIRECT_URL = "accounts:sign_in"
LOGIN_REDIRECT_URL = "projects:list"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"} for name in ("MinimumLength", "CommonPassword")
]

DATA_UPLOAD_MAX_NUMBER_FIELDS = 30_000  # A grid of a thousand rows.
DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 2**20

JOBS_IN_BACKGROUND = True  # Without a broker: in threads of the server.
JOB_SILENCE_SECONDS = float(os.environ.get("MOHASEB_JOB_SILENCE_SECONDS", 60))  # After this, a job counts as lost.

API_REQUESTS_PER_MINUTE = int(os.environ.get("MOHASEB_API_REQUESTS_PER_MINUTE") or 600)  # For each token.
REST_FRAMEWORK = {"DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema"}
SPECTACULAR_SETTINGS = {
    "TITLE": "Mohaseb",
    "DESCRIPTION": "Checks steel buildings to the Iranian codes. Messages follow Accept-Language: en or fa.",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "COMPONENT_SPLIT_PATCH": False,  # A change must name its version.
    "POSTPROCESSING_HOOKS": [],  # Choices stay in place, not in components whose names shift as others are added.
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
}

compile_stale_catalogues()
LANGUAGE_CODE = "fa"
LANGUAGES = [("fa", "فارسی"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
TIME_ZONE = os.environ.get("MOHASEB_TIME_ZONE", "Asia/Tehran")
USE_TZ = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [
    ("fonts/text", str(resources.files("fontpkg_ibm_plex_sans_arabic") / "files")),
    ("fonts/math", str(resources.files("fontpkg_cardo") / "files")),
]
WHITENOISE_USE_FINDERS = True  # Served from where they lie, so there is nothing to collect.

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"fontTools": {"level": "ERROR"}, "waitress.queue": {"level": "ERROR"}},
}
