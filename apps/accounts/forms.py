from typing import Any

from django import forms
from django.contrib.auth.forms import (
    AuthenticationForm,
    BaseUserCreationForm,
    PasswordChangeForm,
    SetPasswordForm,
    UserCreationForm,
)
from django.utils.translation import gettext_lazy

from apps.accounts import attempts
from apps.accounts.models import Firm, User
from apps.engine.text import _

DETAILS = ("first_name", "last_name", "licence_number")
ROLES = gettext_lazy(
    "An engineer designs. A reviewer also receives submitted projects. An administrator also manages the firm's people."
    " Read-only changes nothing."
)


class NewPasswordHelp(forms.BaseForm):
    """In our own words: Django's Persian reads as if the second box wanted the previous password."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        first, second = (field for name, field in self.fields.items() if name.endswith(("password1", "password2")))
        first.help_text, second.help_text = gettext_lazy("At least 8 characters, and not a common password."), ""


class OwnPasswordForm(NewPasswordHelp, PasswordChangeForm):
    def clean_new_password1(self) -> str:
        if (password := str(self.cleaned_data["new_password1"])) == self.cleaned_data.get("old_password"):
            raise forms.ValidationError(gettext_lazy("Choose a password other than the present one."))
        return password


class TemporaryPasswordForm(NewPasswordHelp, SetPasswordForm):
    pass


class FirstAccountForm(NewPasswordHelp, BaseUserCreationForm):
    firm_name = forms.CharField(label=gettext_lazy("Name of the firm"), max_length=200, required=False)

    class Meta:
        model = User
        fields = ("username", "first_name", "last_name")
        help_texts = {"username": ""}


class SignInForm(AuthenticationForm):
    def clean(self) -> dict[str, Any]:
        if attempts.is_paused(self.request, self.cleaned_data.get("username", "")):
            message = _(
                "Too many wrong passwords. Try again in {minutes} minutes, or ask an administrator for a new one.",
                minutes=attempts.MINUTES,
            )
            raise forms.ValidationError(str(message), code="paused")
        return super().clean()


class FirmForm(forms.ModelForm):
    class Meta:
        model = Firm
        fields = ("name",)


class ProfileForm(forms.ModelForm):
    class Meta:
        model = User
        fields = DETAILS


class NewPersonForm(NewPasswordHelp, UserCreationForm):
    class Meta:
        model = User
        fields = ("username", *DETAILS, "role")
        help_texts = {"username": "", "role": ROLES}


class PersonForm(forms.ModelForm):
    class Meta:
        model = User
        fields = (*DETAILS, "role", "is_active")
        labels = {"is_active": gettext_lazy("May sign in")}
        help_texts = {"role": ROLES, "is_active": gettext_lazy("Clear it when someone leaves. Their work stays.")}
