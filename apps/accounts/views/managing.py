from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from apps.accounts import services
from apps.accounts.access import firm_for, managed_firms, person_for, require_founder
from apps.accounts.forms import FirmForm, NewPersonForm, PersonForm, TemporaryPasswordForm
from apps.engine.errors import Refusal
from apps.engine.text import _

page_with_form = require_http_methods(["GET", "POST"])


@page_with_form
def firms(request: HttpRequest) -> HttpResponse:
    require_founder(request)
    form = FirmForm(request.POST or None)
    if form.is_valid():
        return redirect(form.save())
    listed = managed_firms(request).annotate(size=Count("people")).order_by("name")
    return render(request, "accounts/firms.html", {"form": form, "firms": listed})


@page_with_form
def firm(request: HttpRequest, pk: int) -> HttpResponse:
    own = firm_for(request, pk)
    form = FirmForm(request.POST or None, instance=own)
    if form.is_valid():
        return redirect(form.save())
    people = own.people.order_by("-is_active", "last_name", "username")
    return render(request, "accounts/firm.html", {"form": form, "firm": own, "people": people})


@page_with_form
def add_person(request: HttpRequest, pk: int) -> HttpResponse:
    own, form = firm_for(request, pk), NewPersonForm(request.POST or None)
    if form.is_valid():
        services.add_person(form.save(commit=False), own)
        messages.success(request, str(_("The account is saved.")))
        return redirect(own)
    return render(request, "accounts/add_person.html", {"form": form, "firm": own})


@page_with_form
def person(request: HttpRequest, pk: int) -> HttpResponse:
    own = person_for(request, pk)
    form = PersonForm(request.POST or None, instance=own)
    if form.is_valid():
        try:
            services.save_person(own, form.Meta.fields)
        except Refusal as refusal:
            form.add_error(None, str(refusal.problems[0].message))
        else:
            messages.success(request, str(_("The account is saved.")))
            stepped_down = own == request.user and not (own.is_administrator and own.is_active)
            return redirect("projects:list" if stepped_down else own.firm)
    return render(request, "accounts/person.html", {"form": form, "person": own, "firm": own.firm})


@page_with_form
def reset_password(request: HttpRequest, pk: int) -> HttpResponse:
    own = person_for(request, pk)
    if own == request.user:  # Which asks for the present one.
        return redirect("accounts:password")
    form = TemporaryPasswordForm(own, request.POST or None)
    if form.is_valid():
        services.set_password(own, form.cleaned_data["new_password1"], temporary=True)
        messages.success(request, str(_("The temporary password is set. Give it to {name}.", name=str(own))))
        return redirect(own.firm)
    return render(request, "accounts/reset_password.html", {"form": form, "person": own, "firm": own.firm})
