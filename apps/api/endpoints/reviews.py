"""What is said about a revision: comments, replies, the checklist and the decision."""

from dataclasses import replace
from typing import Any

from django.http import Http404
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.endpoints.revisions import DecisionSerializer
from apps.api.endpoints.service import PersonSerializer
from apps.api.operations import FILE, Endpoint, Paging, Strict, identifier, operation
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.projects.access import require_designer
from apps.reviews import services
from apps.reviews.access import revision_for
from apps.reviews.attention import results_of
from apps.reviews.checklist import Line, lines_of
from apps.reviews.forms import MOST_QUESTIONS
from apps.reviews.models import Choice, Comment, Revision
from apps.reviews.views import frozen


class ReplySerializer(serializers.Serializer):
    text = serializers.CharField()
    author = PersonSerializer()
    created = serializers.DateTimeField()


class CommentSerializer(ReplySerializer):
    number = serializers.IntegerField(help_text="It runs on through the revisions of a review.")
    revision = serializers.IntegerField(source="revision_id", help_text="The one that it was made on.")
    calculation_key = serializers.UUIDField(allow_null=True)
    calculation_title = serializers.CharField()
    check = serializers.CharField(source="check_id")
    settled = serializers.BooleanField()
    replies = ReplySerializer(many=True)


class NewReplySerializer(Strict):
    text = serializers.CharField(max_length=services.LONGEST_TEXT)


class NewCommentSerializer(NewReplySerializer):
    calculation_key = serializers.UUIDField(allow_null=True, default=None)
    check = serializers.CharField(max_length=100, allow_blank=True, default="", help_text="A check's id.")


class CommentChangeSerializer(Strict):
    settled = serializers.BooleanField()


class ChecklistLineSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    question = serializers.CharField(source="line.question")
    suggested = serializers.ChoiceField(
        Choice.values, source="line.suggested", allow_blank=True, help_text="What the calculations answer."
    )
    choice = serializers.ChoiceField(Choice.values, source="line.choice", allow_blank=True)
    note = serializers.CharField(source="line.note")


class ChecklistSerializer(serializers.Serializer):
    lines = ChecklistLineSerializer(many=True)


class AnswerSerializer(Strict):
    number = identifier()
    choice = serializers.ChoiceField(Choice.values, allow_blank=True, required=False)
    note = serializers.CharField(max_length=400, allow_blank=True, required=False)


class ChecklistChangeSerializer(Strict):
    lines = AnswerSerializer(many=True, max_length=MOST_QUESTIONS)


class NewDecisionSerializer(Strict):
    approved = serializers.BooleanField(help_text="False returns it to the designer.")
    reasons = serializers.CharField(max_length=services.LONGEST_TEXT, allow_blank=True, default="")


class EventSerializer(serializers.Serializer):
    at = serializers.DateTimeField()
    actor = serializers.CharField()
    act = serializers.CharField()
    revision_number = serializers.IntegerField()
    detail = serializers.CharField()
    hash = serializers.CharField()


def _comment(revision: Revision, number: int) -> Comment:
    for comment in services.comments_on(revision):
        if comment.number == number:
            return comment
    raise Http404


class Comments(Endpoint):
    @operation("list_comments", CommentSerializer, query=Paging)
    def get(self, request: Request, revision_id: int) -> Any:
        """Its own, and those on earlier revisions."""
        return services.comments_on(revision_for(request, revision_id))

    @operation("add_comment", CommentSerializer, takes=NewCommentSerializer, status=201)
    def post(self, request: Request, revision_id: int) -> Any:
        """For its reviewer, while it is under review."""
        revision, given = revision_for(request, revision_id, as_reviewer=True), self.body()
        calculation = revision.frozen.calculations.filter(key=given["calculation_key"]).first()
        if given["calculation_key"] and calculation is None:
            raise Refusal("calculation_key", _("This revision has no such calculation."))
        return services.comment(revision, request.user, given["text"], calculation, given["check"])


class OneComment(Endpoint):
    @operation("settle_comment", CommentSerializer, takes=CommentChangeSerializer)
    def patch(self, request: Request, revision_id: int, number: int) -> Any:
        """For its reviewer: settle or reopen it."""
        revision = revision_for(request, revision_id, as_reviewer=True)
        services.settle(revision, _comment(revision, number), request.user, self.body()["settled"])
        return _comment(revision, number)


class Replies(Endpoint):
    @operation("add_reply", ReplySerializer, takes=NewReplySerializer, status=201)
    def post(self, request: Request, revision_id: int, number: int) -> Any:
        revision = revision_for(request, revision_id)
        require_designer(request)
        return services.reply(revision, _comment(revision, number), request.user, self.body()["text"])


def _lines(revision: Revision) -> list[Line]:
    return lines_of(revision, [result for _calculation, result in results_of(revision)])


def _numbered(lines: list[Line]) -> dict[str, Any]:
    return {"lines": [{"number": number, "line": line} for number, line in enumerate(lines, 1)]}


class Checklist(Endpoint):
    @operation("get_checklist", ChecklistSerializer)
    def get(self, request: Request, revision_id: int) -> Any:
        return _numbered(_lines(revision_for(request, revision_id)))

    @operation("answer_checklist", ChecklistSerializer, takes=ChecklistChangeSerializer)
    def patch(self, request: Request, revision_id: int) -> Any:
        """For its reviewer. Lines that are left out stay as they are."""
        revision = revision_for(request, revision_id, as_reviewer=True)
        answers, lines = self.body()["lines"], _lines(revision)
        for index, answer in enumerate(answers):
            if (number := answer.pop("number")) > len(lines):
                raise Refusal(f"lines.{index}.number", _("The checklist has no such line."))
            lines[number - 1] = replace(lines[number - 1], **answer)
        services.answer_checklist(revision, request.user, lines)
        return _numbered(lines)


class Decide(Endpoint):
    @operation("decide", DecisionSerializer, takes=NewDecisionSerializer, status=201)
    def post(self, request: Request, revision_id: int) -> Any:
        """For its reviewer, once. Returning it needs reasons, as does approving in spite of anything doubtful."""
        return services.decide(revision_for(request, revision_id, as_reviewer=True), request.user, **self.body())


class Letter(Endpoint):
    @operation("download_letter", FILE)
    def get(self, request: Request, revision_id: int) -> Any:
        """The numbered comments, as a PDF."""
        return frozen.letter_file(request, revision_id)


class Log(Endpoint):
    @operation("list_events", EventSerializer, query=Paging)
    def get(self, request: Request, revision_id: int) -> Any:
        """Every act on every revision of its review, oldest first."""
        return revision_for(request, revision_id).review.events.all()
