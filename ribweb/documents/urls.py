from django.urls import path

from ribweb.documents import views

app_name = "documents"
urlpatterns = [path("<slug:digest>/progress/", views.progress, name="progress")]
