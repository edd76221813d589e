"""The classes of concrete and steel."""

from calc.assignments.ribbed_slab.model import Materials
from calc.assignments.ribbed_slab.proposal import GUIDE_SIZES, Proposal
from calc.norms import Norms, Steel
from calc.rules.materials import ConcreteValues, concrete_options, concrete_values, steel_options
from calc.rules.sources import GUIDE
from calc.text import Text, Words, _
from calc.units import MPA
from calc.worksheet import ChoiceField, Column, NumberField, Row, Sheet, Value

_AS_GUIDE = _("As in the guide.")
CONCRETE = ChoiceField(
    key="concrete", label=_("Class of concrete"), choices=concrete_options, help=_AS_GUIDE
)
MAIN_STEEL = ChoiceField(
    key="steel",
    label=_("Steel of the ribs' main bars"),
    choices=steel_options("A240C", "A400C", "A500C"),
    default="A400C",
    help=_AS_GUIDE,
)
STIRRUP_STEEL = ChoiceField(
    key="stirrup_steel",
    label=_("Steel of the stirrups"),
    choices=steel_options("A240C", "A400C", "B500", "Bp-I"),
    default="A240C",
    help=_AS_GUIDE,
)
MESH_STEEL = ChoiceField(
    key="mesh_steel",
    label=_("Steel of the flange's mesh"),
    choices=steel_options("Bp-I", "B500"),
    default="Bp-I",
    help=_AS_GUIDE,
)
F_CTD = NumberField(
    key="f_ctd_mpa",
    label=_("Design tensile strength of concrete"),
    symbol="f_ctd",
    unit=MPA,
    low=0.3,
    high=3,
    help=_("The characteristic strength over 1.5."),
)


def choose_materials(sheet: Sheet, norms: Norms, proposal: Proposal) -> Materials:
    sheet = sheet.chapter("materials", _("Materials and loads"))
    sheet.heading(_("Concrete and steel"))
    reason: Words = ""
    if proposal.concrete != GUIDE_SIZES.concrete:
        reason = _(
            "Stronger than the guide's class, with which this check fails: “{check}”.",
            check=proposal.failed,
        )
    name = sheet.ask(CONCRETE, proposal.concrete, reason)
    concrete = concrete_values(sheet.scope("concrete"), norms.concretes[name])
    main, stirrups, mesh = (sheet.ask(each) for each in (MAIN_STEEL, STIRRUP_STEEL, MESH_STEEL))

    sheet.say(
        _("The slab is made of normal-weight concrete of class {name}.", name=concrete.label),
        _(
            "With the usual class C12/15 it would fail the check “{check}”.",
            check=proposal.failed,
        )
        if reason and CONCRETE.key not in sheet.inputs
        else "",
    )
    _describe_concrete(sheet, concrete)
    f_ctd = sheet.scope("concrete").step(
        "f_ctd", concrete.f_ctk / 1.5, MPA, F_CTD.label, field=F_CTD
    )
    sheet.table(
        "steel",
        _("Classes of reinforcement"),
        (
            Column(_("Used for"), 2.2, "left"),
            Column(_("Class"), 1.1),
            Column(_("Ø, mm")),
            Column(_("$f_yk$, MPa")),
            Column(_("$f_yd$, MPa")),
            Column(_("$f_ywd$, MPa")),
        ),
        (
            row
            for use, steel in (
                (_("Main bars of the ribs"), main),
                (_("Stirrups"), stirrups),
                (_("Mesh of the flange, and wire stirrups of the cross ribs"), mesh),
            )
            for row in _steel_rows(use, steel, norms)
        ),
        intro=_(
            "The ribs are reinforced with flat welded cages, and the flange with a welded mesh. "
            "The classes of steel and their tabulated strengths are given in table {number}."
        ),
    )
    return Materials(concrete, f_ctd, main, stirrups, mesh)


def _describe_concrete(sheet: Sheet, concrete: ConcreteValues) -> None:
    sheet.say(_("Its properties are {source}:", source=sheet.cite(GUIDE, _("table A.4"))))
    listed: tuple[tuple[Words, Value], ...] = (
        (_("design compressive strength"), concrete.f_cd),
        (_("characteristic prism strength"), concrete.f_ck),
        (_("mean tensile strength"), concrete.f_ctm),
        (_("characteristic tensile strength"), concrete.f_ctk),
        (_("mean modulus of elasticity"), concrete.E_cm),
        (_("ultimate compressive strain"), concrete.eps_cu3),
    )
    sheet.bullets(
        Text.of("{name} {value:eq}{end}", name=name, value=value, end=".;"[place < len(listed)])
        for place, (name, value) in enumerate(listed, 1)
    )


def _steel_rows(use: Words, name: str, norms: Norms) -> list[Row]:
    return [
        Row((use, row.label, f"{row.smallest:g}–{row.largest:g}", row.f_yk, row.f_yd, row.f_ywd))
        for row in norms.rows(Steel)
        if row.name == name
    ]
