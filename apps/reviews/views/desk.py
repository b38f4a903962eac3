"""The reviewer's inbox, and a revision with all that is said about it."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.accounts.access import signed_in
from apps.accounts.models import Role
from apps.engine.errors import Refusal
from apps.jobs import services as jobs
from apps.jobs.models import Job
from apps.projects.access import require_designer
from apps.projects.views.jobs import jobs_of
from apps.reviews import log, services
from apps.reviews.access import is_reviewer_of, revision_for, revisions_of
from apps.reviews.attention import attention_for, results_of
from apps.reviews.checklist import Line, lines_of, questions_of
from apps.reviews.comparing import changes_since
from apps.reviews.forms import QuestionForms
from apps.reviews.models import Choice, Comment, Revision, State


@require_safe
def inbox(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    latest = revisions_of(user).filter(has_later=False).order_by("-submitted")  # type: ignore[misc]
    revisions = sorted(latest[:500], key=lambda revision: revision.state != State.SUBMITTED)
    return render(
        request, "reviews/inbox.html", {"revisions": revisions, "jobs": jobs_of(f"user:{user.pk}", "receive")}
    )


def _page(request: HttpRequest, revision: Revision, refusal: Refusal | None = None) -> HttpResponse:
    user, results = signed_in(request), results_of(revision)
    others = list(revisions_of(user).filter(review=revision.review))
    earlier = next((own for own in reversed(others) if own.number < revision.number), None)
    by_key = {calculation.key: calculation for calculation, _result in results}
    recomputations = Job.objects.filter(Q(kind="recompute") | Q(kind="receive"), outcome__recomputed=revision.pk)
    context = {
        "revision": revision,
        "revisions": others,
        "units": revision.frozen.unit_system,
        "results": results,
        "attention": attention_for(results),
        "earlier": earlier,
        "changes": list(changes_since(earlier, revision)) if earlier else [],
        "comments": [(own, by_key.get(own.calculation_key)) for own in services.comments_on(revision)],  # type: ignore[arg-type]
        "lines": lines_of(revision, [result for _calculation, result in results]),
        "choices": Choice.choices,
        "attachments": revision.frozen.attachments.defer("content"),
        "recomputation": recomputations.last(),
        "jobs": jobs_of(f"user:{user.pk}", payload__revision=revision.pk),
        "can_review": is_reviewer_of(user, revision) and revision.state == State.SUBMITTED,
        "refused": refusal.problems[0].message if refusal else None,
        "typed": request.POST,
    }
    return render(request, "reviews/revision.html", context, status=400 if refusal else 200)


@require_safe
def revision_page(request: HttpRequest, pk: int) -> HttpResponse:
    return _page(request, revision_for(request, pk))


def _act(request: HttpRequest, revision: Revision, anchor: str, act: Any) -> HttpResponse:
    try:
        act()
    except Refusal as refusal:
        return _page(request, revision, refusal)
    return redirect(f"{revision.get_absolute_url()}#{anchor}")


def _comment_for(revision: Revision, number: int) -> Comment:
    found = next((own for own in services.comments_on(revision) if own.number == number), None)
    if found is None:
        raise Http404
    return found


@require_POST
def add_comment(request: HttpRequest, pk: int) -> HttpResponse:
    revision, data = revision_for(request, pk, as_reviewer=True), request.POST
    chosen = data.get("calculation", "")
    calculation = next((own for own in revision.frozen.calculations.all() if str(own.pk) == chosen), None)
    details = (data.get("comment", ""), calculation, data.get("check", ""))
    return _act(request, revision, "comments", lambda: services.comment(revision, signed_in(request), *details))


@require_POST
def reply(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    revision = revision_for(request, pk)
    require_designer(request)
    to, text = _comment_for(revision, number), request.POST.get("reply", "")
    return _act(request, revision, f"comment-{number}", lambda: services.reply(revision, to, signed_in(request), text))


@require_POST
def settle(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    revision = revision_for(request, pk, as_reviewer=True)
    which, settled = _comment_for(revision, number), request.POST.get("settled") == "true"
    return _act(
        request, revision, f"comment-{number}", lambda: services.settle(revision, which, signed_in(request), settled)
    )


@require_POST
def answer(request: HttpRequest, pk: int) -> HttpResponse:
    revision, data, lines = revision_for(request, pk, as_reviewer=True), request.POST, []
    for index, line in enumerate(lines_of(revision, [])):
        choice, note = data.get(f"choice-{index}", ""), data.get(f"note-{index}", "").replace("\0", "")[:400]
        lines.append(Line(line.text, line.rule, "", choice if choice in Choice.values else "", note))
    return _act(request, revision, "checklist", lambda: services.answer_checklist(revision, signed_in(request), lines))


@require_POST
def decide(request: HttpRequest, pk: int) -> HttpResponse:
    revision, data = revision_for(request, pk, as_reviewer=True), request.POST
    details = (data.get("decision") == "approve", data.get("reasons", ""))
    return _act(request, revision, "top", lambda: services.decide(revision, signed_in(request), *details))


@require_POST
def recompute(request: HttpRequest, pk: int) -> HttpResponse:
    revision, user = revision_for(request, pk), signed_in(request)
    jobs.start("recompute", f"user:{user.pk}", user, {"revision": pk})
    return redirect(revision)


@require_safe
def log_page(request: HttpRequest, pk: int) -> HttpResponse:
    revision = revision_for(request, pk)
    context = {
        "revision": revision,
        "events": [(event, log.ACTS[event.act]) for event in revision.review.events.all()],
        "carried": [(line, log.ACTS.get(line["act"], line["act"])) for line in revision.carried_record],
        "intact": log.is_intact(revision.review),
    }
    return render(request, "reviews/log.html", context)


@require_http_methods(["GET", "POST"])
def edit_checklist(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    if user.role not in (Role.REVIEWER, Role.ADMINISTRATOR):
        raise PermissionDenied
    questions = enumerate(questions_of(user.firm), 1)
    initial = [{"position": position, "text": own.text, "rule": own.rule} for position, own in questions]
    forms = QuestionForms(request.POST or None, initial=initial)
    if forms.is_valid():
        kept = [own for own in forms.cleaned_data if (own.get("text") or own.get("rule")) and not own.get("DELETE")]
        kept.sort(key=lambda own: (own["position"] is None, own["position"]))
        services.save_questions(user.firm, [(own["text"], own["rule"]) for own in kept])
        return redirect("reviews:checklist")
    return render(request, "reviews/checklist.html", {"forms": forms})
