from django.urls import path

from ribweb.norms import views

app_name = "norms"
urlpatterns = [path("", views.index, name="index")]
