from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext_lazy as _

from apps.books import pictures
from apps.books.models import LONGEST_NOTE, Note
from apps.engine.errors import Refusal
from apps.reports.book import Depth
from apps.reports.formats import FORMATS

DEPTHS = [
    (Depth.FULL.value, _("Full working: every formula, substitution and clause")),
    (Depth.SUMMARY.value, _("Summary: inputs, figures and verdicts")),
]


class PictureField(forms.FileField):
    """Reads as the bytes of a JPEG."""

    def __init__(self, side: int = pictures.LONGEST_SIDE, **options: Any) -> None:
        super().__init__(widget=forms.FileInput({"accept": "image/*"}), **options)
        self.side = side

    def clean(self, data: Any, initial: Any = None) -> bytes | None:
        sent: UploadedFile | None = super().clean(data, initial)
        try:
            return pictures.as_jpeg(sent.read(pictures.LARGEST_MB * 2**20 + 1), self.side) if sent else None
        except Refusal as refusal:
            raise forms.ValidationError(str(refusal.problems[0].message)) from None


class IssueForm(forms.Form):
    format = forms.ChoiceField(choices=[(key, key) for key in FORMATS])
    depth = forms.ChoiceField(choices=DEPTHS)


class LicenceForm(forms.Form):
    licence_number = forms.CharField(label=_("The designer's licence number"), max_length=60, required=False)


class LogoForm(forms.Form):
    logo = PictureField(pictures.LOGO_SIDE, label=_("The firm's logo"))


class NoteText(forms.CharField):
    def to_python(self, value: Any) -> str:
        """A browser counts a line break as one character, and sends it as two."""
        return (super().to_python(value) or "").replace("\r\n", "\n")


class NoteForm(forms.ModelForm):
    text = NoteText(
        label=_("Text"), max_length=LONGEST_NOTE, required=False, widget=forms.Textarea({"rows": 5, "dir": "auto"})
    )
    picture = PictureField(label=_("Picture"), required=False)
    without_picture = forms.BooleanField(label=_("Remove the picture"), required=False)

    class Meta:
        model = Note
        fields = ("title", "text")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if not self.instance.jpeg:
            del self.fields["without_picture"]

    def note(self) -> Note:
        note: Note = self.instance
        if self.cleaned_data["picture"] or self.cleaned_data.get("without_picture"):
            note.jpeg = self.cleaned_data["picture"] or b""
        return note
