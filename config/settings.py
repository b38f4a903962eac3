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
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", *os.environ.get("MOHASEB_HOSTS", "").replace(",", " ").split()]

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
    "apps.reports",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "config.middleware.language",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "config.middleware.whole_page_redirects",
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
