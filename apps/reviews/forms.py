from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import User
from apps.projects.models import Project
from apps.reviews.checklist import RULES
from apps.reviews.services import LONGEST_TEXT
from apps.reviews.submitting import possible_reviewers

MOST_QUESTIONS = 200


class ReviewerField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Any) -> str:
        return f"{obj} — {obj.firm}"


class SubmitForm(forms.Form):
    reviewer = ReviewerField(
        User.objects.none(),
        label=_("Reviewer"),
        required=False,
        empty_label=_("An office elsewhere: I will export the revision"),
    )
    message = forms.CharField(
        label=_("Message"), required=False, max_length=LONGEST_TEXT, widget=forms.Textarea({"rows": 3, "dir": "auto"})
    )

    def __init__(self, project: Project, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["reviewer"].queryset = possible_reviewers(project)  # type: ignore[attr-defined]


def _rule_choices() -> list[tuple[str, str]]:
    return [("", str(_("The reviewer answers it"))), *((key, str(rule.question)) for key, rule in RULES.items())]


class QuestionForm(forms.Form):
    position = forms.IntegerField(
        required=False, widget=forms.NumberInput({"class": "short", "aria-label": _("Order")})
    )
    text = forms.CharField(
        required=False, max_length=400, widget=forms.TextInput({"dir": "auto", "aria-label": _("Question")})
    )
    rule = forms.ChoiceField(
        required=False, choices=_rule_choices, widget=forms.Select({"aria-label": _("Standard question")})
    )


QuestionForms = forms.formset_factory(QuestionForm, extra=3, max_num=MOST_QUESTIONS, validate_max=True, can_delete=True)
