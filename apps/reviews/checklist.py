"""An office's checklist, which fills itself where a revision's calculations answer it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatch

from apps.accounts.models import Firm
from apps.engine.results import Result
from apps.engine.text import Text, Words, _
from apps.reviews.models import Answer, Choice, Question, Revision


@dataclass(frozen=True)
class Rule:
    """Yes when the revision has such checks and all pass; no when one fails; otherwise the reviewer answers."""

    question: Text
    types: str = ""  # A pattern of type names. With none, only the reviewer can answer.
    checks: tuple[str, ...] = ("*",)

    def answer(self, results: Iterable[Result]) -> str:
        own = [result for result in results if self.types and fnmatch(result.type, self.types)]
        checks = [
            check for result in own for check in result.checks if any(fnmatch(check.id, id) for id in self.checks)
        ]
        if any(result.errors for result in own) or not all(check.passed for check in checks):
            return Choice.NO
        return Choice.YES if checks else ""


RULES = {
    "model": Rule(_("Does the analysis model agree with the architectural and structural drawings?")),
    "soil": Rule(_("Do the soil type and the foundation agree with the soil report?")),
    "gravity": Rule(_("Do the dead, live and snow loads suit the building's details and use?")),
    "system": Rule(
        _("Is the lateral system allowed for this height, zone and importance?"),
        "loads.seismic",
        ("height_*", "system_*", "irregularity"),
    ),
    "static": Rule(_("Is the equivalent static method allowed?"), "loads.seismic", ("static_method",)),
    "coefficient": Rule(
        _("Is the model's seismic coefficient at least the required one?"), "loads.seismic", ("coefficient_*",)
    ),
    "combinations": Rule(_("Does the model hold all the load combinations, the amplified ones included?")),
    "overturning": Rule(_("Is the building safe against overturning?"), "loads.seismic", ("overturning_*",)),
    "drift": Rule(
        _("Are the storey drifts and the stability index within their limits?"), "loads.drift", ("drift", "stability")
    ),
    "separation": Rule(_("Is the separation gap wide enough?"), "loads.drift", ("separation",)),
    "members": Rule(_("Do the members that were checked pass?"), "steel.member"),
    "compactness": Rule(_("Are those members seismically compact?"), "steel.member", ("seismic_*",)),
    "composite": Rule(_("Do the composite columns pass?"), "composite_columns.*"),
    "base_plates": Rule(_("Do the base plates and their anchor rods pass?"), "base_plates.*"),
    "moment": Rule(_("Do the moment connections and their panel zones pass?"), "moment_connections.*"),
    "strong_column": Rule(
        _("Are the columns of special frames stronger than their beams?"), "moment_connections.*", ("strong_column",)
    ),
    "bracing": Rule(_("Do the brace connections pass?"), "bracing.*"),
    "splices": Rule(_("Do the splices pass?"), "splices.*"),
    "khorjini": Rule(_("Do the khorjini connections pass?"), "khorjini.*"),
    "details": Rule(_("Do the drawings show the joints as they were calculated?")),
}


@dataclass(frozen=True)
class Line:
    text: str
    rule: str
    suggested: str  # What the calculations answer.
    choice: str
    note: str = ""

    @property
    def question(self) -> Words:
        return self.text or (RULES[self.rule].question if self.rule in RULES else self.rule)

    @property
    def choice_label(self) -> str:
        return str(Choice(self.choice).label) if self.choice else "—"


def questions_of(firm: Firm) -> Sequence[Question]:
    """An office that has not edited its checklist has the standard one."""
    return list(Question.objects.filter(firm=firm)) or [Question(rule=rule) for rule in RULES]


def lines_of(revision: Revision, results: Sequence[Result]) -> list[Line]:
    """The answers as saved or, until there are any, the office's questions with what the calculations answer."""
    saved: Sequence[Answer] = list(revision.answers.all())
    reviewer = revision.review.reviewer
    questions = [] if saved or reviewer is None else questions_of(reviewer.firm)

    def suggested(rule: str) -> str:
        return RULES[rule].answer(results) if rule in RULES else ""

    return [Line(own.text, own.rule, suggested(own.rule), own.choice, own.note) for own in saved] + [
        Line(own.text, own.rule, suggested(own.rule), suggested(own.rule)) for own in questions
    ]
