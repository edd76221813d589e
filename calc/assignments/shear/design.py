"""One section by three codes, and how they compare."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from calc.assignments.shear import aci, dbn, sp52
from calc.assignments.shear.beam import Beam, Shares, Stirrups, describe
from calc.assignments.shear.figures import beam_views
from calc.drawing.plot import plot
from calc.norms import Norms
from calc.text import Text, _
from calc.units import KN, MM
from calc.worksheet import Axis, Chart, Column, Row, Series, Sheet
from calc.worksheet.record import Lazy


class Code(NamedTuple):
    key: str
    name: Text
    resistance: Callable[[Sheet, Beam], Shares]


CODES = (
    Code("dbn", _("DBN and Eurocode 2"), dbn.resistance),
    Code("aci", _("ACI 318-95"), aci.resistance),
    Code("sp52", _("SP 52-101"), sp52.resistance),
)


def calculate(sheet: Sheet, norms: Norms) -> None:
    data = sheet.chapter("data", _("Initial data"))
    beam = describe(data, norms)
    data.figure(
        "beam",
        _("The section and its stirrups"),
        lambda: beam_views(beam),
        intro=_("The member is shown in figure {number}."),
    )
    found = {}
    for code in CODES:
        chapter = sheet.chapter(code.key, _("Calculation by {code}", code=code.name))
        found[code.key] = shares = code.resistance(chapter, beam)
        if code.key == "dbn":
            dbn.check(chapter, beam, shares)
        chapter.outcome("resistance", code.name, _in_a_line(shares))
    _compare(sheet.chapter("comparison", _("The three codes compared")), beam, found)


def _in_a_line(shares: Shares) -> Text:
    if shares.stirrups is None:
        return Text.of("{total:eq}", total=shares.resistance)
    return _(
        "{total:eq} (concrete {concrete}, stirrups {stirrups})",
        total=shares.resistance,
        concrete=shares.concrete,
        stirrups=shares.stirrups,
    )


def _compare(sheet: Sheet, beam: Beam, found: Mapping[str, Shares]) -> None:
    rows = [(code.name, found[code.key]) for code in CODES]
    sheet.table(
        "shares",
        _("Shear resistance by the three codes, kN"),
        (
            Column(_("Code"), 1.6, "left"),
            Column(_("Share of the concrete")),
            Column(_("Share of the stirrups")),
            Column(_("Design shear resistance")),
        ),
        (Row((name, each.concrete, each.stirrups, each.resistance)) for name, each in rows),
        intro=_(
            "Table {number} sets the results side by side. Each code goes with load factors of "
            "its own, so the table compares the methods, not their safety."
        ),
    )
    if stirrups := beam.stirrups:
        chart = Lazy(lambda: _against_spacing(sheet, beam, stirrups, found))
        sheet.chart("spacing", chart.get)
        sheet.figure(
            "spacing",
            _("Shear resistance against the spacing of stirrups"),
            lambda: plot(chart.get()),
            intro=_(
                "Figure {number} shows how each resistance changes with the spacing of the same "
                "stirrups. The codes' limits on the spacing are not applied in it."
            ),
        )
    V_Ed, V_Rd = beam.forces.V_Ed, found["dbn"].resistance
    if not V_Ed.value:
        verdict = _("By the DBN the section carries {V_Rd:eq}.")
    elif V_Ed > V_Rd:
        verdict = _("By the DBN the section carries {V_Rd:eq}, which is less than {V_Ed:eq}.")
    elif sheet.ok:
        verdict = _("By the DBN the section carries {V_Rd:eq}, which is enough for {V_Ed:eq}.")
    else:
        verdict = _(
            "By the DBN's formulas the section carries {V_Rd:eq}, but its stirrups break the "
            "detailing rules and must be changed."
        )
    sheet.say(verdict.given(V_Rd=V_Rd, V_Ed=V_Ed))


def _against_spacing(
    sheet: Sheet, beam: Beam, stirrups: Stirrups, found: Mapping[str, Shares]
) -> Chart:
    def resistance(code: Code, spacing: float) -> float:
        trial = sheet.trial()
        moved = replace(stirrups, s=trial.scope("data").given("s", spacing, MM, stirrups.s.title))
        return code.resistance(trial, replace(beam, stirrups=moved)).resistance.value

    own = stirrups.s.value
    spacings = sorted({own, *range(50, max(400, int(1.25 * own)) + 1, 10)})
    series = [
        Series(code.name, tuple((s, resistance(code, s)) for s in spacings)) for code in CODES
    ]
    if shear := beam.forces.V_Ed.value:
        ends = (spacings[0], shear), (spacings[-1], shear)
        series.append(Series(beam.forces.V_Ed.title, ends, "limit"))
    marked = tuple((own, shares.resistance.value) for shares in found.values())
    return Chart(
        _("Shear resistance against the spacing of stirrups"),
        Axis(_("Spacing of stirrups"), MM),
        Axis(_("Resistance"), KN),
        (*series, Series(_("This section"), marked, "marked")),
    )
