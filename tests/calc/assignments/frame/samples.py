"""Inputs for the frame's tests."""

from calc.assignments.frame import ASSIGNMENT
from calc.worksheet import ChoiceField, FlagField, InputError, NumberField

LECTURE = {
    "city": "Луцьк",
    "spans": 2,
    "span_m": 24,
    "column_step_m": 12,
    "height_m": 12.6,
    "crane": "300/50",
}
CRANES = ("100", "150", "150/30", "200/50", "300/50", "500/50")


def numbers(worksheet):
    return {key: value.value for key, value in worksheet.values.items()}


def load_cases(values):
    return [key.split(".")[1] for key in values if key.endswith(".outer.M_4")]


def random_building(random):
    return {
        "spans": random.choice((1, 2, 3)),
        "span_m": random.choice((12, 18, 24, 30)),
        "column_step_m": random.choice((6, 12)),
        "building_length_m": 12 * random.randint(2, 20),
        "height_m": round(0.6 * random.randint(14, 30), 1),
        "crane": random.choice(CRANES),
        "heated": random.random() < 0.5,
    }


def random_entry(field, random, norms):
    if isinstance(field, NumberField):
        if field.among:
            return random.choice(field.among)
        number = random.choice((field.low, field.high, random.uniform(field.low, field.high)))
        return round(number) if field.whole else round(number, 3)
    if isinstance(field, ChoiceField):
        return random.choice(field.options(norms)).value
    if isinstance(field, FlagField):
        return random.random() < 0.5
    return [
        {column.key: random_entry(column, random, norms) for column in field.columns}
        for _ in range(random.randint(field.least, field.most))
    ]


def wild_design(random, norms):
    """Inputs from all over their ranges. Each that is refused is dropped, as a student would."""
    share = random.choice((0.1, 0.4, 1))
    fields = [each for page in ASSIGNMENT.pages for group in page.groups for each in group.fields]
    typed = {f.key: random_entry(f, random, norms) for f in fields if random.random() < share}
    while True:
        try:
            return ASSIGNMENT.run(typed, norms)
        except InputError as error:
            del typed[error.field if error.field in typed else random.choice(sorted(typed))]
