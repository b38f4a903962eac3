from django.urls import include, path

from apps.reviews.views import desk, frozen, submissions, verify

_revision = [
    path("", desk.revision_page, name="revision"),
    path("comments/", desk.add_comment, name="comment"),
    path("comments/<int:number>/reply/", desk.reply, name="reply"),
    path("comments/<int:number>/settle/", desk.settle, name="settle"),
    path("checklist/", desk.answer, name="answer"),
    path("decide/", desk.decide, name="decide"),
    path("recompute/", desk.recompute, name="recompute"),
    path("log/", desk.log_page, name="log"),
    path("book/", frozen.pdf, name="pdf"),
    path("letter/", frozen.letter, name="letter"),
    path("export/", frozen.export, name="export"),
    path("attachments/<int:attachment_id>/", frozen.download_attachment, name="revision_attachment"),
    path("calculations/<int:calculation_id>/", frozen.calculation, name="calculation"),
    path("calculations/<int:calculation_id>/try/", frozen.try_inputs, name="try"),
    path("calculations/<int:calculation_id>/preview/", frozen.preview, name="preview"),
    path("calculations/<int:calculation_id>/reshape/", frozen.reshape, name="reshape"),
]

app_name = "reviews"
urlpatterns = [
    path("verify/", verify.verify, name="verify"),
    path("reviews/", desk.inbox, name="inbox"),
    path("reviews/checklist/", desk.edit_checklist, name="checklist"),
    path("projects/import/", submissions.import_file, name="import"),
    path("projects/<int:pk>/review/", submissions.project_review, name="project"),
    path("projects/<int:pk>/attachments/", submissions.attach, name="attach"),
    path("projects/<int:pk>/attachments/<int:attachment_id>/", submissions.download_attachment, name="attachment"),
    path("projects/<int:pk>/attachments/<int:attachment_id>/remove/", submissions.detach, name="detach"),
    path("revisions/<int:pk>/", include(_revision)),
]
