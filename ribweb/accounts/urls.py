from django.contrib.auth.views import LogoutView
from django.urls import path

from ribweb.accounts import views

app_name = "accounts"
urlpatterns = [
    path("", views.profile, name="profile"),
    path("sign-in/", views.SignIn.as_view(), name="sign_in"),
    path("sign-out/", LogoutView.as_view(), name="sign_out"),
    path("sign-up/", views.sign_up, name="sign_up"),
    path("delete/", views.delete, name="delete"),
    path("forgotten/", views.forgotten, name="forgotten"),
    path("reset/<slug:uidb64>/<slug:token>/", views.Reset.as_view(), name="reset"),
    path("invite/", views.invite, name="invite"),
    path("invitation/<slug:token>/", views.invitation, name="invitation"),
]
