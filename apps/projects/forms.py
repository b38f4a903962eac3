from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import User
from apps.projects.models import Project
from apps.projects.settings import CODES, editions_of


class ProjectForm(forms.ModelForm):
    class Meta:
        model = Project
        fields = ("name", "client", "designer", "address", "units")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for code, title in CODES.items():
            if choices := [(edition.key, str(edition.title)) for edition in editions_of(code)]:
                label = _("Edition of %(code)s") % {"code": title}
                initial = self.instance.editions.get(code)
                self.fields[code] = forms.ChoiceField(label=label, choices=choices, initial=initial, required=False)

    def save(self, commit: bool = True) -> Project:
        chosen = {code: key for code in CODES if (key := self.cleaned_data.get(code))}
        self.instance.editions = self.instance.editions | chosen
        project: Project = super().save(commit)
        return project


class MemberForm(forms.Form):
    member = forms.ModelChoiceField(User.objects.none(), label=_("Colleague"))

    def __init__(self, project: Project, *args: Any) -> None:
        super().__init__(*args)
        colleagues = User.objects.filter(firm=project.owner.firm, is_active=True).exclude(projects=project)
        self.fields["member"].queryset = colleagues.order_by("last_name", "username")  # type: ignore[attr-defined]
