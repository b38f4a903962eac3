"""The page where a person makes and revokes her tokens."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from apps.accounts.access import signed_in
from apps.api.models import Token
from apps.api.tokens import create_token
from apps.engine.errors import Refusal
from apps.engine.text import _


class TokenForm(forms.ModelForm):
    class Meta:
        model = Token
        fields = ("name",)


@never_cache
@require_http_methods(["GET", "POST"])
def tokens(request: HttpRequest) -> HttpResponse:
    user, form, secret = signed_in(request), TokenForm(request.POST if request.method == "POST" else None), None
    if form.is_valid():
        try:
            # Shown without a redirect, which would have to keep it somewhere.
            secret, form = create_token(user, form.cleaned_data["name"]), TokenForm()
        except Refusal as refusal:
            form.add_error(None, str(refusal.problems[0].message))
    return render(request, "api/tokens.html", {"form": form, "secret": secret, "tokens": user.tokens.all()})


@require_POST
def revoke(request: HttpRequest, pk: int) -> HttpResponse:
    get_object_or_404(signed_in(request).tokens, pk=pk).delete()
    messages.success(request, str(_("The token is revoked.")))
    return redirect("tokens:list")
