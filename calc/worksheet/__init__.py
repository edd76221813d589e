"""A calculation is written once on a `Sheet`; running it gives a `Worksheet`."""

from calc.worksheet.charts import Axis, Chart, Series
from calc.worksheet.expression import (
    PI,
    Clause,
    Expr,
    Number,
    Source,
    Value,
    absolute,
    maximum,
    minimum,
    sqrt,
    total,
)
from calc.worksheet.fields import (
    ChoiceField,
    Field,
    FlagField,
    InputError,
    NumberField,
    Option,
    RowsField,
    SingleRowField,
    TextField,
)
from calc.worksheet.inputs import Inputs
from calc.worksheet.record import Alternative, Check, Column, Row, Worked, Worksheet
from calc.worksheet.sheet import Sheet

__all__ = [
    "PI",
    "Alternative",
    "Axis",
    "Chart",
    "Check",
    "ChoiceField",
    "Clause",
    "Column",
    "Expr",
    "Field",
    "FlagField",
    "InputError",
    "Inputs",
    "Number",
    "NumberField",
    "Option",
    "Row",
    "RowsField",
    "Series",
    "Sheet",
    "SingleRowField",
    "Source",
    "TextField",
    "Value",
    "Worked",
    "Worksheet",
    "absolute",
    "maximum",
    "minimum",
    "sqrt",
    "total",
]
