from django.urls import path

from ribweb.practice.views import student, teacher

app_name = "practice"
urlpatterns = [
    path("<uuid:draft_id>/", student.overview, name="overview"),
    path("<uuid:draft_id>/steps/<str:key>/", student.step, name="step"),
    path("classes/<int:course_id>/", teacher.class_map, name="map"),
    path("classes/<int:course_id>/key.xlsx", teacher.key_workbook, name="key_xlsx"),
    path("classes/<int:course_id>/key.pdf", teacher.key_pdf, name="key_pdf"),
    path("students/<int:student_id>/", teacher.attempts, name="attempts"),
    path("students/<int:student_id>/paper/", teacher.paper, name="paper"),
]
