"""The deck's profile and properties: the maker's, or those of a sample."""

from calc.assignments.composite_floor.fields import deck as fields
from calc.assignments.composite_floor.figures import deck_profile
from calc.assignments.composite_floor.model import Deck
from calc.assignments.composite_floor.tables import SampleDeck
from calc.assignments.composite_floor.task import values_table
from calc.norms import Norms
from calc.text import _, round_significant
from calc.units import CM3, CM4, MM, MM3, MM4
from calc.worksheet import NumberField, Sheet, Value, minimum


def describe_deck(sheet: Sheet, norms: Norms) -> Deck:
    samples = {row.name: row for row in norms.rows(SampleDeck)}
    sample = samples[sheet.ask(fields.SAMPLE, next(iter(samples)))]
    as_sampled = _("From the sample deck, which is only an example.")
    as_scaled = _("The sample’s value, scaled to your profile. Replace it with the maker’s.")

    def take(name: str, field: NumberField, sampled: float, scale: float = 1) -> Value:
        suggested = min(max(round_significant(sampled * scale), field.low), field.high)
        return sheet.take(name, field, suggested, as_sampled if scale == 1 else as_scaled)

    h_p = take("h_p", fields.HEIGHT, sample.height)
    t = take("t", fields.THICKNESS, sample.thickness)
    b_s = take("b_s", fields.PITCH, sample.pitch)
    taller, thicker = h_p.value / sample.height, t.value / sample.thickness
    b_t = take("b_t", fields.RIB_TOP, sample.rib_top, b_s.value / sample.pitch)
    b_b = take("b_b", fields.RIB_BOTTOM, sample.rib_bottom, b_s.value / sample.pitch)
    A_pe = take("A_pe", fields.AREA, sample.area, thicker)
    heavier = A_pe.value / sample.area
    e = take("e", fields.CENTROID, sample.centroid, taller)
    e_p = take("e_p", fields.PLASTIC_AXIS, sample.plastic_axis, e.value / sample.centroid)
    I_p = take("I_p", fields.INERTIA, sample.inertia, heavier * taller**2)
    W_p = take("W_p", fields.MODULUS, sample.modulus, heavier * taller)
    W_pl = take("W_pl", fields.PLASTIC_MODULUS, sample.plastic_modulus, heavier * taller)
    R_w_Rd = take("R_w_Rd", fields.REACTION, sample.reaction, min(thicker, 1) ** 2)
    f_yp_d = take("f_yp_d", fields.F_YD, sample.f_yd)
    m, k = take("m", fields.FACTOR_M, sample.m), take("k", fields.FACTOR_K, sample.k)
    tau = take("tau_u_Rd", fields.TAU, sample.tau)
    properties = (h_p, t, b_s, b_t, b_b, A_pe, e, e_p, I_p, W_p, W_pl, R_w_Rd, f_yp_d, m, k, tau)

    for field, inner, outer in (
        (fields.RIB_TOP, b_t, b_s),
        (fields.RIB_BOTTOM, b_b, b_s),
        (fields.CENTROID, e, h_p),
        (fields.PLASTIC_AXIS, e_p, h_p),
    ):
        if inner >= outer:
            raise field.refuse(_("it must be less than {outer:eq}.", outer=outer))
    # No profile does better than one with all its steel in the two flanges.
    ideal_modulus = A_pe.value * h_p.value / 2 * 10 ** MM3.shift_to(CM3)
    ideal_inertia = A_pe.value * h_p.value**2 / 4 * 10 ** MM4.shift_to(CM4)
    for field, value, most in (
        (fields.INERTIA, I_p, ideal_inertia),
        (fields.MODULUS, W_p, ideal_modulus),
        (fields.PLASTIC_MODULUS, W_pl, ideal_modulus),
    ):
        if value > most:
            raise field.refuse(
                _(
                    "a deck of this height and area has at most {most} {unit}.",
                    most=round_significant(most),
                    unit=value.unit,
                )
            )

    own = [field.key in sheet.inputs for field in fields.PROPERTIES]
    if any(own) and not all(own):
        sheet.notice(
            _(
                "Some of the deck’s properties are yours and the rest come from the sample. Check "
                "that they describe one profile."
            )
        )
    sampled = [each for each in properties if each.field not in sheet.inputs]
    sheet.say(
        _(
            "The deck is embossed, so it bonds with the concrete and serves as the slab’s tension "
            "steel."
        ),
        _(
            "The properties that the task does not give come from a teaching example, not from a "
            "real product; for construction they must be replaced with the maker’s data."
        )
        if sampled
        else "",
    )
    b = sheet.given("b", 1000, MM, _("Width of the strip"))
    values_table(
        sheet,
        "properties",
        _("Properties of the deck"),
        properties,
        _("Table {number} gives its properties for a strip {b:eq} wide.", b=b),
    )
    sheet.figure(
        "deck",
        _("Profile of the deck"),
        lambda: deck_profile(deck),
        intro=_("The concrete fills the troughs of the deck and forms ribs (figure {number})."),
    )
    width = minimum(b_t, b_b) if b_t < b_b else (b_t + b_b) / 2
    b_0 = sheet.step("b_0", width, MM, _("Design width of a rib"))
    deck = Deck(b, *properties, b_0)
    return deck
