from typing import Any

from django.contrib import auth, messages
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.decorators import method_decorator
from django.views.decorators.http import require_http_methods

from apps.accounts.access import signed_in
from apps.accounts.forms import FirstAccountForm, OwnPasswordForm, ProfileForm, SignInForm
from apps.accounts.models import User
from apps.accounts.services import create_first_account, set_password
from apps.engine.text import _


@login_not_required
def first_account(request: HttpRequest) -> HttpResponse:
    if User.objects.exists():
        return redirect("accounts:sign_in")
    form = FirstAccountForm(request.POST or None)
    if form.is_valid():
        user = form.save(commit=False)
        if not create_first_account(user, form.cleaned_data["firm_name"]):
            return redirect("accounts:sign_in")
        auth.login(request, user)
        return redirect("projects:list")
    return render(request, "accounts/first_account.html", {"form": form})


@method_decorator([login_not_required, require_http_methods(["GET", "HEAD", "POST"])], name="dispatch")
class SignInView(auth_views.LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm
    redirect_authenticated_user = True

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not User.objects.exists():
            return redirect("accounts:first_account")
        return super().dispatch(request, *args, **kwargs)

    def form_invalid(self, form: Any) -> HttpResponse:
        status = 429 if form.has_error(NON_FIELD_ERRORS, "paused") else 200
        return self.render_to_response(self.get_context_data(form=form), status=status)


@require_http_methods(["GET", "POST"])
def profile(request: HttpRequest) -> HttpResponse:
    user = User.objects.get(pk=signed_in(request).pk)  # A copy, since the form writes into it even when refused.
    form = ProfileForm(request.POST or None, instance=user)
    if form.is_valid():
        user.save(update_fields=form.Meta.fields)
        messages.success(request, str(_("The account is saved.")))
        return redirect("accounts:profile")
    return render(request, "accounts/profile.html", {"form": form})


@require_http_methods(["GET", "POST"])
def password(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    form = OwnPasswordForm(user, request.POST or None)
    if form.is_valid():
        set_password(user, form.cleaned_data["new_password1"], temporary=False)
        auth.update_session_auth_hash(request, user)
        messages.success(request, str(_("Your password is changed.")))
        return redirect("projects:list")
    return render(request, "accounts/password.html", {"form": form})
