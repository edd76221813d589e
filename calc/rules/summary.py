"""A note's closing tables and its conclusion."""

from collections.abc import Iterable, Iterator

from calc.text import Text, Words, _, plain
from calc.worksheet import Check, Column, Row, Sheet


def tabulate_outcomes(sheet: Sheet, caption: Words) -> None:
    sheet.table(
        "outcomes",
        caption,
        (Column(_("Part"), 2.6, "left"), Column(_("Adopted"), 3, "left")),
        (Row((each.label, each.text)) for each in sheet.outcomes),
        intro=_("What has been adopted is gathered in table {number}."),
    )


def tabulate_checks(sheet: Sheet) -> None:
    """The required checks of strength and service."""
    sheet.table(
        "checks",
        _("Results of the checks"),
        (
            Column(_("Check"), 4.4, "left"),
            Column(_("Demand"), 1.5),
            Column(_("Limit"), 1.5),
            Column(_("Utilisation"), 1.6),
        ),
        _rows(each for each in sheet.checks if each.required and each.kind != "detailing"),
        intro=_("Table {number} shows how much of each limit is used."),
    )


def conclude(sheet: Sheet) -> None:
    failures = [each for each in sheet.checks if each.required and not each.ok]
    if not failures:
        sheet.say(_("Every required check holds."))
        return
    sheet.say(_("The design does not pass these checks, and must be changed:"))
    sheet.bullets(
        Text.of("{title}. {remedy}", title=each.title, remedy=each.remedy) for each in failures
    )


def _rows(checks: Iterable[Check]) -> Iterator[Row]:
    """Those of no member, and then each member's under its name."""
    by_member: dict[str, list[Check]] = {"": []}
    for check in checks:
        by_member.setdefault(plain(check.member, "en"), []).append(check)
    for name, alike in by_member.items():
        if name:
            yield Row((alike[0].member,), "group")
        yield from map(_row, alike)


def _row(check: Check) -> Row:
    demand, limit = (Text.of("{value}", value=each) for each in (check.demand, check.capacity))
    used = check.utilisation
    return Row((check.subject, demand, limit, None if used is None else Text.of("{u:.2f}", u=used)))
