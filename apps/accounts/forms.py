from django import forms
from django.contrib.auth.forms import BaseUserCreationForm
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import User


class FirstAccountForm(BaseUserCreationForm):
    firm_name = forms.CharField(label=_("Name of the firm"), max_length=200, required=False)

    class Meta:
        model = User
        fields = ("username", "first_name", "last_name")
        help_texts = {"username": ""}
