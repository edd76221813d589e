"""Django's settings. docs/deployment.md lists the environment variables that change them."""

import os
from importlib.resources import files
from pathlib import Path

from django.conf import global_settings

from ribweb import environment as env
from ribweb import paths
from ribweb.catalogue import compiled_locale

DATA_DIR = env.data_folder()
DEBUG = env.flag("RIBWEB_DEBUG", False)
SECRET_KEY = env.secret_key(DATA_DIR)
DATABASES = {"default": env.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

GUESTS_ALLOWED = env.flag("RIBWEB_GUESTS", True)
GUEST_DAYS = env.integer("RIBWEB_GUEST_DAYS", 180, 1, 3650)

# Address and HTTPS

_url = env.public_url()
PUBLIC_URL = _url.geturl() if _url else ""
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *([_url.hostname] if _url else [])]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL] if _url else []
if _url and _url.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
PROXIES = env.integer("RIBWEB_PROXIES", int(PUBLIC_URL.startswith("https:")), 0, 5)

# Processes and limits

_cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
WEB_WORKERS = env.integer("RIBWEB_WEB_WORKERS", 2 * min(_cores, 2), 1, 64)
TASK_WORKERS = env.integer("RIBWEB_TASK_WORKERS", min(_cores, 2), 0, 64)
REQUESTS_PER_SECOND = env.integer("RIBWEB_REQUESTS_PER_SECOND", 10, 1, 1_000_000)
DATA_UPLOAD_MAX_MEMORY_SIZE = 16 * 2**20
DATA_UPLOAD_MAX_NUMBER_FIELDS = 2000
DATA_UPLOAD_MAX_NUMBER_FILES = 5
DOCUMENTS_DRAFT_BYTES = env.integer("RIBWEB_DRAFT_DOCUMENTS_MB", 500, 10, 1_000_000) * 2**20
DOCUMENTS_SECONDS = env.integer("RIBWEB_RENDER_SECONDS", 120, 1, 3600)

# The application

_HERE = Path(__file__).parent
RIBWEB_APPS = [
    f"ribweb.{name}"
    for name in ("norms", "accounts", "documents", "wizard", "classroom", "practice")
    if (_HERE / name / "__init__.py").exists()
]
INSTALLED_APPS = [
    "ribweb.site",
    *RIBWEB_APPS,
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
]
MIDDLEWARE = [
    "ribweb.site.policy.content_security_policy",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "ribweb.site.compression.CompressText",
    "ribweb.site.limits.client_address",
    "ribweb.site.limits.request_size",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "ribweb.site.limits.request_rate",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
CSRF_FAILURE_VIEW = "ribweb.site.errors.expired_form"
ROOT_URLCONF = "ribweb.urls"
WSGI_APPLICATION = "ribweb.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "ribweb.site.templating.Templates",
        "NAME": "django",
        "DIRS": [paths.TEMPLATES],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend", "QUEUES": []}}

STATIC_URL = "/static/"
STATICFILES_DIRS = [paths.STATIC, ("plotly", str(files("plotly") / "package_data"))]
# `ribweb serve` sets this to the files that it has collected.
STATIC_ROOT = env.text("RIBWEB_STATIC_ROOT") or None
WHITENOISE_USE_FINDERS = not STATIC_ROOT
if STATIC_ROOT:
    STORAGES = global_settings.STORAGES | {
        "staticfiles": {"BACKEND": "ribweb.server.assets.Storage"}
    }

# Accounts

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["ribweb.accounts.sessions.Backend"]
SESSION_ENGINE = "ribweb.accounts.sessions"
LOGIN_URL = "accounts:sign_in"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"
SESSION_COOKIE_AGE = GUEST_DAYS * 24 * 3600
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

EMAIL_HOST = env.text("RIBWEB_SMTP_HOST")
MAIL_ENABLED = bool(EMAIL_HOST)
_security = env.choice("RIBWEB_SMTP_SECURITY", "starttls", "tls", "none")
EMAIL_USE_TLS, EMAIL_USE_SSL = _security == "starttls", _security == "tls"
EMAIL_PORT = env.integer("RIBWEB_SMTP_PORT", 465 if EMAIL_USE_SSL else 587, 1, 65535)
EMAIL_HOST_USER = env.text("RIBWEB_SMTP_USER")
EMAIL_HOST_PASSWORD = env.text("RIBWEB_SMTP_PASSWORD")
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.text("RIBWEB_MAIL_FROM", EMAIL_HOST_USER or "ribweb@localhost")

# Language and time

LANGUAGE_CODE = "uk"
LANGUAGES = [("uk", "Українська"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [compiled_locale(DATA_DIR / "cache" / "locale")]
TIME_ZONE = "Europe/Kyiv"
USE_TZ = True

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "discreet": {
            "class": "ribweb.site.logs.DiscreetFormatter",
            "format": "%(asctime)s %(levelname)s %(name)s: %(message)s",
        }
    },
    "handlers": {
        "console": {"class": "logging.StreamHandler", "level": "WARNING", "formatter": "discreet"}
    },
    # With no handler of its own, the task worker would add one that hides nothing.
    "loggers": {
        name: {"handlers": ["console"], "propagate": False}
        for name in ("django", "django_tasks", "django_tasks_db")
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
}
