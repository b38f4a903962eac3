from django.urls import path

from apps.books import views

app_name = "books"
urlpatterns = [
    path("firm/logo/", views.firm_logo, name="firm_logo"),
    path("firm/logo/picture/", views.firm_logo_picture, name="firm_logo_picture"),
    path("projects/<int:pk>/documents/", views.tab, name="tab"),
    path("projects/<int:pk>/cover/", views.cover, name="cover"),
    path("projects/<int:pk>/logo/", views.logo, name="logo"),
    path("projects/<int:pk>/notes/", views.add_note, name="add_note"),
    path("projects/<int:pk>/notes/<int:note_id>/", views.note, name="note"),
    path("projects/<int:pk>/notes/<int:note_id>/picture/", views.note_picture, name="note_picture"),
]
