"""The acts of a review. Each is logged in the transaction that makes it."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import Max

from apps.accounts.models import Firm, User
from apps.engine.errors import Refusal
from apps.engine.text import _, in_each_language
from apps.projects.models import Calculation
from apps.reviews import log
from apps.reviews.attention import results_of
from apps.reviews.checklist import Line, lines_of
from apps.reviews.models import Answer, Comment, Decision, Question, Reply, Revision, State

LONGEST_TEXT = 5000


def comments_on(revision: Revision) -> Sequence[Comment]:
    """Its own, and those on earlier revisions, which stay until they are settled."""
    own = Comment.objects.filter(revision__review=revision.review_id, revision__number__lte=revision.number)
    light = own.select_related("author", "revision").defer("revision__archive", "revision__pdf")
    return list(light.prefetch_related("replies__author"))


def _require_open(revision: Revision) -> None:
    log.lock(revision.review_id)
    if Revision.objects.defer("archive", "pdf").get(pk=revision.pk).state != State.SUBMITTED:
        raise Refusal("revision", _("This revision is no longer under review."))


def _words(field: str, text: str, required: bool = True) -> str:
    text = text.replace("\0", "").replace("\r\n", "\n").strip()
    if required and not text:
        raise Refusal(field, _("Write the text."))
    if len(text) > LONGEST_TEXT:
        raise Refusal(field, _("It may have at most {most} characters.", most=LONGEST_TEXT))
    return text


@transaction.atomic
def comment(
    revision: Revision, user: User, text: str, calculation: Calculation | None = None, check_id: str = ""
) -> Comment:
    _require_open(revision)
    last = Comment.objects.filter(revision__review=revision.review_id).aggregate(last=Max("number"))["last"]
    made = Comment(revision=revision, number=(last or 0) + 1, text=_words("text", text), author=user)
    checks = calculation.last_run.result().checks if calculation and calculation.last_run else []
    check = next((own for own in checks if own.id == check_id), None)
    if check_id and check is None:
        raise Refusal("check", _("That calculation has no such check."))
    if calculation is not None:
        made.calculation_key, made.calculation_title = calculation.key, calculation.title
    if check is not None:
        made.check_id, made.check_labels = check.id, in_each_language(check.label)
    made.save()
    subject = " / ".join(filter(None, (made.calculation_title, made.check_id)))
    log.record(revision, user, "commented", f"{made.number}. {f'[{subject}] ' if subject else ''}{made.text}")
    return made


@transaction.atomic
def reply(revision: Revision, to: Comment, user: User, text: str) -> Reply:
    made: Reply = Reply.objects.create(comment=to, author=user, text=_words("text", text))
    log.record(revision, user, "replied", f"{to.number}. {made.text}")
    return made


@transaction.atomic
def settle(revision: Revision, which: Comment, user: User, settled: bool) -> None:
    _require_open(revision)
    Comment.objects.filter(pk=which.pk).update(settled=settled)
    log.record(revision, user, "settled" if settled else "reopened", str(which.number))


@transaction.atomic
def answer_checklist(revision: Revision, user: User, lines: Sequence[Line]) -> None:
    _require_open(revision)
    revision.answers.all().delete()
    Answer.objects.bulk_create(
        Answer(revision=revision, text=line.text, rule=line.rule, choice=line.choice, note=line.note) for line in lines
    )
    answered = (
        f"{line.question} {line.choice_label} {line.note}".strip() for line in lines if line.choice or line.note
    )
    log.record(revision, user, "answered", "\n".join(answered))


@transaction.atomic
def decide(revision: Revision, user: User, approved: bool, reasons: str) -> Decision:
    _require_open(revision)
    reasons, results = _words("reasons", reasons, required=False), [result for _own, result in results_of(revision)]
    project = revision.review.project
    if approved and (
        user.pk in revision.designers or (project is not None and project.members.filter(pk=user.pk).exists())
    ):
        raise Refusal("decision", _("Nobody approves their own work."))
    if not approved and not reasons:
        raise Refusal("reasons", _("Give the reasons for returning it."))
    lines = lines_of(revision, results)
    doubtful = any(result.status != "pass" for result in results) or any(line.choice == "no" for line in lines)
    if approved and not reasons and (doubtful or any(not own.settled for own in comments_on(revision))):
        message = _(
            "There are failing checks, unsettled comments or answers of no. To approve in spite of them, say why."
        )
        raise Refusal("reasons", message)
    if not revision.answers.exists():  # The checklist stays as it was when the decision was made.
        answer_checklist(revision, user, lines)
    decision: Decision = Decision.objects.create(revision=revision, approved=approved, reasons=reasons, author=user)
    log.record(revision, user, "approved" if approved else "returned", reasons)
    return decision


@transaction.atomic
def save_questions(firm: Firm, questions: Sequence[tuple[str, str]]) -> None:
    """Each is its words and its rule."""
    Question.objects.filter(firm=firm).delete()
    Question.objects.bulk_create(
        Question(firm=firm, position=position, text=text, rule=rule) for position, (text, rule) in enumerate(questions)
    )
