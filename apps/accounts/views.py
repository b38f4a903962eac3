from typing import Any

from django.contrib import auth
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.decorators import method_decorator

from apps.accounts.forms import FirstAccountForm
from apps.accounts.models import User
from apps.accounts.services import create_first_account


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


@method_decorator(login_not_required, name="dispatch")
class SignInView(auth_views.LoginView):
    template_name = "accounts/sign_in.html"
    redirect_authenticated_user = True

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not User.objects.exists():
            return redirect("accounts:first_account")
        return super().dispatch(request, *args, **kwargs)
