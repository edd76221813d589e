"""A small worksheet with every kind of block, which no assignment's change can alter."""

from calc.drawing import Drawing, Label, Polygon, View
from calc.text import Text
from calc.units import KN, KN_M, KN_PER_M, KPA, MM, MM2, MPA, N_MM, ONE, M
from calc.worksheet import (
    Axis,
    Chart,
    Clause,
    Column,
    Number,
    Row,
    Series,
    Sheet,
    Source,
    Worked,
    minimum,
    sqrt,
    total,
)
from calc.worksheet.record import TitlePage

both = Text.bilingual
BOOK = Source("book", both("A made-up textbook. 2020.", "Вигаданий підручник. 2020."))


def box(width=80, height=40, label="Ø25 A400C"):
    outline = Polygon(((5, 5), (width - 5, 5), (width - 5, height - 5), (5, height - 5)))
    return Drawing(width, height, (View((outline, Label((width / 2, height / 2), label, 3))),))


def sample(layers=3, span=5.1, student="Ґудзь Мар’яна Іванівна", **title_page):
    sheet = Sheet.blank().chapter("load", both("Loads", "Навантаження"))
    _loads(sheet, layers)
    _rib(sheet.chapter("rib", both("The rib", "Ребро")), span)
    sheet.annex("extra", both("Remarks", "Примітки")).bullets([both("one;", "перше;"), student])
    sheet.drawing_sheet(lambda: box(420, 297, student))
    sheet.name_variant("ГМІ")
    page = TitlePage(ministry=both("Ministry", "Міністерство"), student=student, **title_page)
    return sheet.finish("sample", both("A beam", "Балка"), page)


def _loads(sheet, layers):
    factor = sheet.given("gamma_f", 1.3, ONE, "")
    weights = [sheet.given(f"g{n}_k", n / 8, KPA, "") for n in range(1, layers + 1)]
    loads = [
        sheet.step(f"g{n}", weight * factor, KPA, "", shown=False)
        for n, weight in enumerate(weights, 1)
    ]
    sheet.say(*[both("A sentence to fill the page.", "Речення, що заповнює сторінку.")] * 20)
    sheet.table(
        "layers",
        both("Layers", "Шари"),
        [Column(both("Layer", "Назва шару"), 1, "left"), Column(both("Load", "Значення"))],
        [
            Row((both("Dead", "Постійні"),), "group"),
            *(Row((f"layer-{n:02}", Worked(load))) for n, load in enumerate(loads, 1)),
            Row((both("Factor", "Коефіцієнт"), factor), "total"),
        ],
        intro=both("See table {number}.", "Див. таблицю {number}."),
    )
    sheet.step("g", total(loads), KPA, both("Dead load", "Постійне навантаження"))


def _rib(sheet, span):
    q, l0 = sheet.given("q", 25.44, KN_PER_M, ""), sheet.given("l0", span, M, "")
    b, d = sheet.given("b", 1432, MM, ""), sheet.given("d", 270, MM, "")
    f_cd = sheet.given("f_cd", 8.5, MPA, "")
    sheet.heading(both("Forces", "Зусилля"))
    title = both("Moment", "Момент")
    M_Ed = sheet.step("M_Ed", q * l0**2 / 8, KN_M, title, clause=Clause(BOOK, "(3.1)"))
    sheet.figure(
        "span", both("Span", "Проліт"), box, intro=both("Fig. {number}.", "Рис. {number}.")
    )
    alpha = sheet.step("alpha_m", M_Ed.to(N_MM) / (f_cd * b * d**2), ONE, "α")
    sheet.step("zeta", 0.5 * (1 + sqrt(1 - 2 * alpha)), ONE, "ζ")
    k = minimum(1 + sqrt(200 / d), 2) * (b / d) ** (Number(1) / 3)
    sheet.step("A_s", k * b, MM2, both("Area", "Площа"))
    M_Rd = sheet.solved("M_Rd", 90, KN_M, both("Resistance", "Несуча здатність"))
    remedy = both("Add bars.", "Додайте стрижні.")
    sheet.check("bending", M_Ed, M_Rd, both("Bending", "Згин"), remedy=remedy)
    points = ((0, 0), (span / 2, M_Ed.value), (span, 0))
    series = (Series(both("$M_Ed$", "$M_Ed$"), points, "area"),)
    sheet.chart("M", lambda: Chart(title, Axis("x", M), Axis("M", KN, reversed=True), series))
