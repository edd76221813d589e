from django.urls import path

from ribweb.classroom.views import courses, exports, joining, lists, review, students, work

app_name = "classroom"
urlpatterns = [
    path("", courses.home, name="home"),
    path("new/", courses.create, name="create"),
    path("find/", review.find, name="find"),
    path("join/", joining.enter_code, name="enter_code"),
    path("join/<slug:code>/", joining.join, name="join"),
    path("<int:course_id>/", courses.dashboard, name="dashboard"),
    path("<int:course_id>/settings/", courses.settings, name="settings"),
    path("<int:course_id>/defaults/", courses.defaults, name="defaults"),
    path("<int:course_id>/delete/", courses.delete, name="delete"),
    path("<int:course_id>/students/", lists.students, name="students"),
    path("<int:course_id>/import/", lists.import_list, name="import"),
    path("<int:course_id>/poster/", lists.poster, name="poster"),
    path("<int:course_id>/new-code/", lists.replace_code, name="replace_code"),
    path("<int:course_id>/next/", review.next_version, name="next"),
    path("<int:course_id>/export/", exports.index, name="exports"),
    path("<int:course_id>/export/gradebook.xlsx", exports.gradebook, name="gradebook"),
    path("<int:course_id>/export/moodle.csv", exports.moodle, name="moodle"),
    path("<int:course_id>/export/notes.zip", exports.archive, name="archive"),
    path("students/<int:student_id>/", students.student, name="student"),
    path("students/<int:student_id>/draft/", students.draft, name="draft"),
    path("students/<int:student_id>/mend/", students.mend, name="mend"),
    path("students/<int:student_id>/password/", students.reset_link, name="reset_link"),
    path("work/<int:student_id>/", work.place, name="work"),
    path("work/<int:student_id>/hand-in/", work.hand_in, name="hand_in"),
    path("versions/<int:submission_id>/", review.version, name="version"),
    path("versions/<int:submission_id>/files/<slug:kind>/", review.file, name="file"),
    path("versions/<int:submission_id>/sheet/", review.sheet, name="sheet"),
    path("versions/<int:submission_id>/comments/", review.comment, name="comment"),
]
