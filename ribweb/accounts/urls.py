from django.contrib.auth.views import LogoutView
from django.urls import path

from ribweb.accounts import views

app_name = "accounts"
urlpatterns = [
    path("accounts/", views.profile, name="profile"),
    path("accounts/sign-in/", views.SignIn.as_view(), name="sign_in"),
    path("accounts/sign-out/", LogoutView.as_view(), name="sign_out"),
    path("accounts/sign-up/", views.sign_up, name="sign_up"),
    path("accounts/delete/", views.delete, name="delete"),
    path("accounts/forgotten/", views.forgotten, name="forgotten"),
    path("accounts/reset/<slug:uidb64>/<slug:token>/", views.Reset.as_view(), name="reset"),
    path("accounts/invite/", views.invite, name="invite"),
    path("accounts/invitation/<slug:token>/", views.invitation, name="invitation"),
]
