"""Where a rule comes from, and how sure that is."""

from dataclasses import dataclass, replace
from enum import StrEnum

from apps.engine.text import Text, Words, _


class Certainty(StrEnum):
    READ = "read"  # In the Iranian text, or in a document that cites it by clause.
    PUBLIC = "public"  # In another public source, which the reference names.
    RECALLED = "recalled"  # Not confirmed against the Iranian text.
    OWN = "own"  # A safe model of the product's own, where no standard gives one.


@dataclass(frozen=True, slots=True)
class Reference:
    standard: Words
    clause: Words = ""
    certainty: Certainty = Certainty.RECALLED
    edition: str = ""
    also: "Reference | None" = None

    def __add__(self, other: "Reference") -> "Reference":
        return replace(self, also=self.also + other if self.also else other)

    def parts(self) -> list["Reference"]:
        return [self, *(self.also.parts() if self.also else [])]

    @property
    def least_certainty(self) -> Certainty:
        return max((part.certainty for part in self.parts()), key=list(Certainty).index)

    def __str__(self) -> str:
        return "; ".join(
            " ".join(str(word) for word in (part.standard, part.edition and f"({part.edition})", part.clause) if word)
            for part in self.parts()
        )


OWN_RULE = Reference(_("Mohaseb's own rule"), certainty=Certainty.OWN)
STATICS = Reference(_("Statics"), certainty=Certainty.PUBLIC)
GEOMETRY = Reference(_("Geometry"), certainty=Certainty.PUBLIC)

# The mark that follows a reference in a report, and the legend that explains it.
MARKS: dict[Certainty, tuple[str, Text]] = {
    Certainty.RECALLED: ("†", _("Not confirmed against the text of the Iranian code.")),
    Certainty.OWN: ("‡", _("The product's own safe model, where no standard gives a rule.")),
}
