from django.contrib.auth.views import LogoutView
from django.urls import path

from apps.accounts.views import managing, own

app_name = "accounts"
urlpatterns = [
    path("welcome/", own.first_account, name="first_account"),
    path("sign-in/", own.SignInView.as_view(), name="sign_in"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("profile/", own.profile, name="profile"),
    path("password/", own.password, name="password"),
    path("firms/", managing.firms, name="firms"),
    path("firms/<int:pk>/", managing.firm, name="firm"),
    path("firms/<int:pk>/add/", managing.add_person, name="add_person"),
    path("people/<int:pk>/", managing.person, name="person"),
    path("people/<int:pk>/password/", managing.reset_password, name="reset_password"),
]
