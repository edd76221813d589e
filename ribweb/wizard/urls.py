from django.urls import path
from django.views.generic import TemplateView

app_name = "wizard"
_frame = TemplateView.as_view(template_name="base.html")
urlpatterns = [
    path("", _frame, name="home"),
    path("designs/", _frame, name="list"),
    path("designs/<uuid:draft_id>/", _frame, name="open"),
    path("designs/<uuid:draft_id>/steps/<slug:page>/", _frame, name="step"),
]
