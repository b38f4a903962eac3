from django.urls import include, path

from apps.api import views
from apps.api.endpoints import (
    calculate,
    calculations,
    documents,
    jobs,
    projects,
    reviews,
    revisions,
    runs,
    service,
    sizing,
    types,
)

PROJECT, CALCULATION = "projects/<int:project_id>", "calculations/<int:calculation_id>"
REVISION = "revisions/<int:revision_id>"

_ENDPOINTS = [
    ("schema", "schema", service.Schema),
    ("me", "me", service.Me),
    ("limits", "limits", service.Limits),
    ("types", "types", types.Types),
    ("types/<str:name>", "type", types.OneType),
    ("calculate", "calculate", calculate.Calculate),
    ("projects", "projects", projects.Projects),
    ("projects/settings-schema", "settings_schema", projects.SettingsSchema),
    ("projects/import", "import_project", projects.Import),
    (PROJECT, "project", projects.OneProject),
    (f"{PROJECT}/export", "export_project", projects.Export),
    (f"{PROJECT}/colleagues", "colleagues", projects.Colleagues),
    (f"{PROJECT}/members", "members", projects.Members),
    (f"{PROJECT}/members/<int:user_id>", "member", projects.OneMember),
    (f"{PROJECT}/calculations", "calculations", calculations.Calculations),
    (CALCULATION, "calculation", calculations.OneCalculation),
    (f"{CALCULATION}/copy", "copy_calculation", calculations.Copy),
    (f"{CALCULATION}/file", "calculation_file", calculations.File),
    (f"{PROJECT}/run", "run_project", runs.RunProject),
    (f"{CALCULATION}/run", "run_calculation", runs.RunCalculation),
    (f"{CALCULATION}/runs", "runs", runs.Runs),
    ("runs/<int:run_id>", "run", runs.OneRun),
    ("runs/<int:run_id>/downloads/<str:filename>", "run_download", runs.Download),
    (f"{PROJECT}/size", "size_project", sizing.SizeProject),
    (f"{CALCULATION}/size", "size_calculation", sizing.SizeCalculation),
    (f"{PROJECT}/proposals", "proposals", sizing.Proposals),
    (f"{PROJECT}/proposals/accept", "accept_proposals", sizing.Accept),
    (f"{PROJECT}/jobs", "jobs", jobs.ProjectJobs),
    ("jobs/<uuid:job_id>", "job", jobs.OneJob),
    ("jobs/<uuid:job_id>/cancel", "cancel_job", jobs.Cancel),
    ("jobs/<uuid:job_id>/retry", "retry_job", jobs.Retry),
    (f"{PROJECT}/documents", "documents", documents.Documents),
    ("documents/<int:document_id>", "document", documents.OneDocument),
    (f"{PROJECT}/attachments", "attachments", revisions.Attachments),
    (f"{PROJECT}/attachments/<int:attachment_id>", "attachment", revisions.OneAttachment),
    (f"{PROJECT}/reviewers", "reviewers", revisions.Reviewers),
    (f"{PROJECT}/revisions", "project_revisions", revisions.ProjectRevisions),
    ("revisions", "revisions", revisions.Revisions),
    (REVISION, "revision", revisions.OneRevision),
    (f"{REVISION}/calculations", "revision_calculations", revisions.FrozenCalculations),
    (f"{REVISION}/calculations/<uuid:key>", "revision_calculation", revisions.OneFrozenCalculation),
    (f"{REVISION}/attachments", "revision_attachments", revisions.FrozenAttachments),
    (f"{REVISION}/attachments/<int:file_id>", "revision_attachment", revisions.OneFrozenAttachment),
    (f"{REVISION}/book", "revision_book", revisions.Book),
    (f"{REVISION}/export", "export_revision", revisions.Export),
    (f"{REVISION}/recompute", "recompute", revisions.Recompute),
    (f"{REVISION}/comments", "comments", reviews.Comments),
    (f"{REVISION}/comments/<int:number>", "comment", reviews.OneComment),
    (f"{REVISION}/comments/<int:number>/replies", "replies", reviews.Replies),
    (f"{REVISION}/checklist", "checklist", reviews.Checklist),
    (f"{REVISION}/decision", "decision", reviews.Decide),
    (f"{REVISION}/letter", "letter", reviews.Letter),
    (f"{REVISION}/log", "log", reviews.Log),
]

_api = [path(f"{route}/", endpoint.as_view(), name=name) for route, name, endpoint in _ENDPOINTS]
_pages = [path("", views.tokens, name="list"), path("<int:pk>/revoke/", views.revoke, name="revoke")]

urlpatterns = [path("api/v1/", include((_api, "api"))), path("tokens/", include((_pages, "tokens")))]
