"""Joining, variants, and mending who is who."""

import pytest
from django.urls import reverse

from ribweb.accounts.models import User
from ribweb.classroom.models import Event, Student, Submission
from ribweb.wizard.drafts import change_draft
from ribweb.wizard.evaluation import worksheet_of
from tests.ribweb.classroom.people import (
    IVAN,
    OLENA,
    PASSWORD,
    client_of,
    enrol,
    hand_in,
    new_course,
    new_user,
    url,
)

IVANS_NAME = {"surname": "Шевчук", "name": "Іван", "patronymic": "Петрович"}


def join(course, surname, name, patronymic="", **more):
    user = new_user(f"newcomer{User.objects.count()}")
    data = {"surname": surname, "name": name, "patronymic": patronymic, **more}
    response = client_of(user).post(url("join", course.code), data)
    return user.places.first() or response


@pytest.mark.parametrize(
    "typed",
    [
        ("шевчук", "іван", "петрович"),
        ("Іван", "Шевчук", ""),
        ("Шевчук", "Iван", ""),  # With a Latin I.
        ("Шевчук", "Іван", "П."),
    ],
)
def test_student_is_matched_to_the_list(teacher, typed):
    course = new_course(teacher, f"{OLENA}\n{IVAN}")
    student = join(course, *typed)
    assert (str(student), student.variant, course.students.count()) == (IVAN, "ШІП", 2)


def test_missing_patronymic_is_asked_for(teacher):
    course = new_course(teacher, "Шевчук Іван\nГнатюк Олена")
    assert all(each.is_provisional for each in course.roll())
    assert "a third of the variant" in join(course, "Шевчук", "Іван").text
    given = join(course, "Шевчук", "Іван", "Петрович")
    absent = join(course, "Гнатюк", "Олена", has_no_patronymic="on")
    assert (given.variant, absent.variant) == ("ШІП", "ГОО")
    assert not any(each.is_provisional for each in course.roll())


def test_name_off_the_list_gets_in_only_on_purpose(teacher):
    course = new_course(teacher, IVAN)
    assert "not on the class’s list" in join(course, *OLENA.split()).text
    assert join(course, *OLENA.split(), insists="1").listed_as == []
    course.admits_unlisted = False
    course.save()
    assert "not on the class’s list" in join(course, "Жук", "Яна", "Іллівна", insists="1").text


def test_taken_row_is_not_given_away(course, student):
    assert "already joined under this name" in join(course, *IVAN.split()).text


def test_variant_is_fixed_on_the_server(student):
    fixed = worksheet_of(student.draft)
    own = {"student": OLENA, "variant": "ААА", "column_step_m": "4", "city": "Одеса"}
    change_draft(student.draft, own)
    after = worksheet_of(student.draft)
    assert (after.variant, after.title_page.student) == ("ШІП", IVAN)
    assert all(after.inputs[key].value == fixed.inputs[key].value for key in own)


def test_teacher_changes_a_variant_and_is_warned_of_a_shared_one(desk, course, student):
    twin = enrol(course, "Шпак Ірина Павлівна")
    assert "Students who share a variant: 2" in desk.get(url("students", course)).text
    assert desk.get(url("student", student)).context["sharing"] == [twin]
    refused = desk.post(url("student", student), IVANS_NAME | {"given_variant": "ШЬ"})
    assert list(refused.context["form"].errors) == ["given_variant"]
    desk.post(url("student", student), IVANS_NAME | {"given_variant": "абв"})
    student.refresh_from_db()
    assert [worksheet_of(each.draft).variant for each in (student, twin)] == ["АБВ", "ШІП"]
    assert "share a variant" not in desk.get(url("students", course)).text
    assert student.events.get(kind=Event.Kind.VARIANT).text == "ШІП → АБВ"


def test_wrong_match_is_mended_and_the_work_follows_the_account(desk, teacher):
    course = new_course(teacher, f"{OLENA}\n{IVAN}")
    student = enrol(course, IVAN)
    version, row = hand_in(student), course.students.get(surname="Гнатюк")
    desk.post(url("mend", student), {"action": "rematch", "row": row.pk})
    olena, ivan = course.roll()
    assert (str(olena), olena.user, olena.latest) == (OLENA, student.user, version)
    assert (str(ivan), ivan.user, ivan.latest) == (IVAN, None, None)
    assert worksheet_of(olena.draft).variant == "ГОВ"
    assert "variant is now ГОВ" in desk.get(url("version", version)).text


def test_unmatching_frees_the_row(desk, teacher):
    course = new_course(teacher, IVAN)
    student = enrol(course, IVAN)
    User.objects.filter(pk=student.user_id).update(full_name="Жук Яна Іллівна")
    desk.post(url("mend", student), {"action": "unmatch"})
    assert join(course, *IVAN.split()).listed_as == IVAN.split()
    assert str(student.user.places.get()) == "Жук Яна Іллівна"


def test_match_cannot_reach_into_another_class(desk, teacher, student):
    row = new_course(teacher, OLENA).students.get()
    response = desk.post(url("mend", student), {"action": "rematch", "row": row.pk})
    assert response.status_code == 404


def test_removed_student_is_out_until_put_back(desk, phone, course, student):
    desk.post(url("mend", student), {"action": "remove"})
    assert course.roll() == []
    assert phone.get(url("hand_in", student)).status_code == 404
    assert "removed" in phone.post(url("join", course.code), IVANS_NAME, follow=True).text
    student.draft.delete()
    desk.post(url("mend", student), {"action": "restore"})
    assert phone.get(url("work", student)).status_code == 200


def test_only_a_removed_student_is_erased(desk, student):
    hand_in(student)
    assert desk.post(url("mend", student), {"action": "erase"}).status_code == 400
    desk.post(url("mend", student), {"action": "remove"})
    desk.post(url("mend", student), {"action": "erase"})
    assert not Student.objects.exists()
    assert not Submission.objects.exists()


def test_reset_link_is_for_students_and_never_for_a_teacher(desk, client, student):
    link = desk.post(url("reset_link", student)).context["link"]
    assert client.get(link, follow=True).context["form"].user == student.user
    assert student.events.filter(kind=Event.Kind.RESET_LINK).exists()
    User.objects.update(is_teacher=True)
    assert desk.post(url("reset_link", student)).status_code == 403


def test_deleted_account_leaves_only_what_was_handed_in(desk, course, student):
    version, idle = hand_in(student), enrol(course, OLENA)
    for each in (student, idle):
        client_of(each.user).post(reverse("accounts:delete"), {"password": PASSWORD})
    (left,) = course.roll()
    assert (str(left), left.user, left.draft, left.latest) == (IVAN, None, None, version)
    assert desk.get(url("version", version)).status_code == 200
    assert desk.get(url("dashboard", course)).status_code == 200

    returner = enrol(course, IVAN)
    assert returner.latest is None
    desk.post(url("mend", returner), {"action": "rematch", "row": left.pk})
    assert course.students.get().user == returner.user


def test_a_second_class_offers_the_name_as_completed_in_the_first(teacher):
    student = join(new_course(teacher), "шевчук", "іван", "петрович")
    form = client_of(student.user).get(url("join", new_course(teacher).code)).context["form"]
    assert {key: form[key].value() for key in IVANS_NAME} == IVANS_NAME
