from django.urls import path

from apps.projects.views import calculations, downloads, editor, jobs, projects, runs

app_name = "projects"
urlpatterns = [
    path("", projects.project_list, name="list"),
    path("projects/new/", projects.create, name="create"),
    path("projects/examples/<slug:key>/", projects.create_example, name="create_example"),
    path("projects/<int:pk>/", projects.detail, name="detail"),
    path("projects/<int:pk>/settings/", projects.settings, name="settings"),
    path("projects/<int:pk>/settings/reshape/", projects.reshape_settings, name="reshape_settings"),
    path("projects/<int:pk>/members/", projects.members, name="members"),
    path("projects/<int:pk>/members/<int:member>/remove/", projects.remove_member, name="remove_member"),
    path("projects/<int:pk>/delete/", projects.delete, name="delete"),
    path("projects/<int:pk>/types/", projects.choose_type, name="choose_type"),
    path("projects/<int:pk>/add/", calculations.add, name="add_calculation"),
    path("projects/<int:pk>/upload/", calculations.upload, name="upload_calculation"),
    path("projects/<int:pk>/run/", jobs.run_project, name="run_project"),
    path("projects/<int:pk>/book/", jobs.book, name="book"),
    path("calculations/<int:pk>/", editor.page, name="calculation"),
    path("calculations/<int:pk>/preview/", editor.preview, name="preview"),
    path("calculations/<int:pk>/reshape/", editor.reshape, name="reshape"),
    path("calculations/<int:pk>/link-values/", editor.link_values, name="link_values"),
    path("calculations/<int:pk>/file/", calculations.download_file, name="calculation_file"),
    path("calculations/<int:pk>/copy/", calculations.copy, name="copy_calculation"),
    path("calculations/<int:pk>/rename/", calculations.rename, name="rename_calculation"),
    path("calculations/<int:pk>/move/", calculations.move, name="move_calculation"),
    path("calculations/<int:pk>/delete/", calculations.delete, name="delete_calculation"),
    path("runs/<int:pk>/", runs.run, name="run"),
    path("runs/<int:pk>/downloads/<str:name>", downloads.run_download, name="run_download"),
    path("documents/<int:pk>/", downloads.document, name="document"),
    path("jobs/<uuid:pk>/", jobs.status, name="job"),
    path("jobs/<uuid:pk>/cancel/", jobs.cancel, name="cancel_job"),
    path("jobs/<uuid:pk>/retry/", jobs.retry, name="retry_job"),
]
