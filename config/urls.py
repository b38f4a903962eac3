from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.decorators.http import require_http_methods
from django.views.i18n import set_language

from config import views

urlpatterns = [
    path("healthz", views.health, name="health"),
    path("language/", login_not_required(require_http_methods(["GET", "POST"])(set_language)), name="set_language"),
    path("accounts/", include("apps.accounts.urls")),
    path("", include("apps.projects.urls")),
    path("", include("apps.imports.urls")),
    path("", include("apps.books.urls")),
    path("", include("apps.reviews.urls")),
    path("", include("apps.api.urls")),
]
