from django.urls import path

from apps.imports.views import groups, preview, storeys, tab

app_name = "imports"
urlpatterns = [
    path("projects/<int:pk>/etabs/", tab.page, name="tab"),
    path("projects/<int:pk>/etabs/calculations/", tab.add_missing, name="add_missing"),
    path("projects/<int:pk>/etabs/check/", tab.check, name="check"),
    path("projects/<int:pk>/etabs/group/", tab.group_the_rest, name="group_the_rest"),
    path("projects/<int:pk>/etabs/move/<slug:family>/", groups.move, name="move"),
    path("projects/<int:pk>/etabs/site/", storeys.fill_site, name="fill_site"),
    path("projects/<int:pk>/etabs/drift/", storeys.add_drift, name="add_drift"),
    path("imports/<int:pk>/", preview.page, name="preview"),
    path("imports/<int:pk>/discard/", preview.discard, name="discard"),
    path("groups/<int:pk>/", groups.page, name="group"),
    path("groups/<int:pk>/calculations/", groups.add_calculation, name="add_calculation"),
    path("groups/<int:pk>/delete/", groups.delete, name="delete_group"),
    path("calculations/<int:pk>/confirm-inputs/", groups.confirm_inputs, name="confirm_inputs"),
]
