"""Made-up names: common parts, drawn at random."""

import random

from calc.variants import FullName

_SURNAMES = (
    "Андрієнко Бондарук Василенко Гнатюк Ґудзь Дорошенко Євтушенко Жук Захарчук Іщенко Їжак "
    "Кравець Лисенко Мельничук Назаренко Остапчук Павленко Романюк Савчук Ткаченко Удовенко "
    "Федорук Харченко Цимбал Черненко Шевчук Щербак Юрченко Яременко"
)
_MEN = "Андрій Богдан Віктор Гліб Денис Євген Захар Ігор Максим Назар Остап Роман Тарас Юрій"
_WOMEN = "Анна Віра Галина Дар'я Жанна Ірина Катерина Леся Марія Оксана Софія Уляна Христина Яна"
_FATHERS = "Антон Борис Вадим Дмитр Едуард Іван Леонід Микит Олег Петр Руслан Степан Федор Ярослав"


def made_up_names(count: int, chance: random.Random) -> list[FullName]:
    names: dict[FullName, None] = {}
    while len(names) < count:
        given, ending = chance.choice([(_MEN, "ович"), (_WOMEN, "івна")])
        surname, name, father = (
            chance.choice(each.split()) for each in (_SURNAMES, given, _FATHERS)
        )
        names[FullName(surname, name, father + ending)] = None
    return list(names)
