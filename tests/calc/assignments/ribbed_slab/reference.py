"""The slab checked again in plain floats, in N and mm, with nothing from `calc`.

It takes a design's resolved inputs, and gives each check's demand over its capacity. It holds for
the variants: A400C bars in one row, A240C stirrups, Вр-І wire and nearly square panels.
"""

from math import ceil, floor, pi, sqrt

# f_ck, f_cd, f_ctm, E_cm, ε_cu3,cd and φ, from the guide's table A.4 and the table of creep
CONCRETE = {
    "C12/15": (11, 8.5, 1.6, 23000, 3.33, 3.4),
    "C16/20": (15, 11.5, 1.9, 27000, 3.23, 2.8),
    "C20/25": (18.5, 14.5, 2.2, 30000, 3.1, 2.5),
    "C25/30": (22, 17, 2.6, 32500, 3.0, 2.3),
}
F_YD, E_S = 365, 210_000
BARS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
WELDABLE = {10: 3, 12: 3, 14: 4, 16: 4, 18: 5, 20: 5, 22: 6, 25: 8, 28: 8, 32: 8, 36: 10, 40: 10}


def area(diameter):
    return pi * diameter**2 / 4


def layout(step_m, span_m):
    """The guide's slabs per span, nominal width and height."""
    span = round(span_m * 1000)
    count = 5 if span < 6000 else 4
    return (
        count,
        floor(span / count / 100 + 0.5) * 100,
        ceil((round(step_m * 1000) - 40) / 1000) * 50,
    )


class Slab:
    def __init__(self, given):
        self.given = given
        self.is_code = given["profile"] == "code"
        self.f_ck, self.f_cd, self.f_ctm, self.E_cm, eps_cu, self.phi = CONCRETE[given["concrete"]]
        self.xi_R = eps_cu / (eps_cu + 1.74)
        self.b_n, self.h = given["slab_width_mm"], given["slab_height_mm"]
        self.rib, step = given["rib_width_mm"], given["column_step_m"] * 1000
        length, top = step - 40, self.b_n - 40
        self.across = top - self.rib - 30
        panels = ceil(length / self.across - 1e-9)
        self.pitch, self.span = length / panels, step - 150

        ribs = (2 * self.rib + 30) * (self.h - 50) * length
        cross = (panels + 1) * 100 * 150 * (top - 2 * self.rib - 60)
        own = (top * 50 * length + ribs + cross) / (self.b_n * length) if self.is_code else 0
        slab, finishes = max(own, 100) * 2.5 * 9.81e-6, 33 * 1.8 * 9.81e-6
        self.g_k, self.v_k = slab + finishes, given["live_load_kpa"] / 1000
        self.p = 0.95 * (1.1 * slab + 1.3 * finishes + 1.2 * self.v_k)

        self.b_w, self.d = 2 * self.rib, self.h - given["rib_a_mm"]
        self.b_eff = flange_width(self.b_n, self.b_w, self.span)
        if self.is_code:
            self.b_eff = min(self.b_eff, top)
        self.bar = given["rib_bar_diameter_mm"]
        self.moment = self.p * self.b_n * self.span**2 / 8

    def bending(self, moment, steel, width, web, d):
        """Infinite where the steel doesn't yield."""
        needed = F_YD * steel / self.f_cd
        in_flange = min(needed, 50 * width)
        depth, below = in_flange / width, (needed - in_flange) / web
        if (depth + below) / 0.8 > self.xi_R * d:
            return float("inf")
        return (
            moment / self.f_cd / (in_flange * (d - depth / 2) + web * below * (d - 50 - below / 2))
        )

    def rib_bending(self, bar):
        return self.bending(self.moment, 2 * area(bar), self.b_eff, self.b_w, self.d)

    def shear(self, shear_at, b, d, steel, legs, prefix):
        given = self.given
        size, spacing = given[prefix + "stirrup_diameter_mm"], given[prefix + "stirrup_spacing_mm"]
        f_ywd, f_yk = (260, 405) if size <= 5 else (170, 240)
        k, rho = min(1 + sqrt(200 / d), 2), min(steel / (b * d), 0.02)
        stress = max(
            0.18 / 1.3 * k * (100 * rho * self.f_ck) ** (1 / 3), 0.035 * sqrt(k**3 * self.f_ck)
        )
        widest = max(spacing, 0 if prefix else given.get("stirrup_middle_spacing_mm", 0))
        used = {
            "strut": shear_at(0) / (0.3 * (1 - self.f_ck / 250) * self.f_cd * b * d),
            "spacing": widest / (0.75 * d),
            "least stirrups": 0.08 * b * sqrt(self.f_ck) / f_yk * widest / (legs * area(size)),
            "weld": WELDABLE[given[(prefix or "rib_") + "bar_diameter_mm"]] / size,
        }
        if cot := given.get(prefix + "cot_theta"):
            z = 0.9 * d
            force = shear_at(z * cot)
            used["cot θ"] = max(cot / 2.5, 1 / cot)
            used["struts"] = force * (1 + cot**2) / (0.6 * self.f_cd * b * z * cot)
            used["stirrups"] = force * spacing / (legs * area(size) * z * 0.8 * f_ywd * cot)
        else:
            used["concrete"] = shear_at(0) / (stress * b * d)
        return {f"{prefix}{name}": value for name, value in used.items()}

    def strength(self):
        given, p, a, s = self.given, self.p, self.across, self.pitch
        mesh = 1000 / given["mesh_spacing_mm"] * area(given["mesh_diameter_mm"])
        d_mesh = 25 if self.is_code else 35
        cross, d_cross = area(given["cross_rib_bar_diameter_mm"]), 200 - given["cross_rib_a_mm"]
        cross_moment = p * s * max(a**2 / 12, (3 * a**2 - s**2) / 24)

        def cross_shear(x):
            carried = p * x**2 if x < s / 2 else p * s * (x - s / 4)
            return p * s * (a - s / 2) / 2 - carried

        return {
            "square panels": a / s / 1.35,
            "flange": self.bending(1000 * p * a**2 / 48, mesh, 1000, 1000, d_mesh),
            "least mesh": 0.0013 * 1000 * d_mesh / mesh,
            "rib": self.rib_bending(self.bar),
            "cross rib": self.bending(cross_moment, cross, flange_width(s, 100, a), 100, d_cross),
            **self.shear(
                lambda x: p * self.b_n * (self.span / 2 - x),
                self.b_w,
                self.d,
                2 * area(self.bar),
                2,
                "",
            ),
            **self.shear(cross_shear, 100, d_cross, cross, 1, "cross_rib_"),
        }

    def elastic(self, ratio, is_cracked):
        """The neutral axis by bisection, and the inertia by the parallel-axis rule."""
        steel = ratio * 2 * area(self.bar)

        def moments(x, power):
            bottom = x if is_cracked else self.h
            parts = [(self.b_eff, 0, min(50, bottom)), (self.b_w, min(50, bottom), bottom)]
            concrete = sum(
                b * ((y1 - x) ** (power + 1) - (y0 - x) ** (power + 1)) for b, y0, y1 in parts
            )
            return concrete / (power + 1) + steel * (self.d - x) ** power

        low, high = 0.0, self.h
        for _ in range(40):
            middle = (low + high) / 2
            low, high = (middle, high) if moments(middle, 1) > 0 else (low, middle)
        return low, moments(low, 2)

    def in_service(self):
        """The width of cracks and the deflection, in mm."""
        per_load = self.b_n * self.span**2 / 8
        whole, lasting = (self.g_k + self.v_k) * per_load, (self.g_k + 0.6 * self.v_k) * per_load
        x, inertia = self.elastic(E_S / self.E_cm, False)
        zeta = 1 - 0.5 * (self.f_ctm * inertia / (self.h - x) / whole) ** 2
        modulus = self.E_cm / (1 + self.phi)
        x, cracked = self.elastic(E_S / modulus, True)
        flexibility = zeta / cracked + (1 - zeta) / self.elastic(E_S / modulus, False)[1]

        stress = E_S / modulus * lasting * (self.d - x) / cracked
        rho = 2 * area(self.bar) / self.b_w / min(2.5 * (self.h - self.d), (self.h - x) / 3)
        relief = 0.4 * self.f_ctm * (1 / rho + E_S / self.E_cm)
        spacing = 3.4 * (self.h - self.d - self.bar / 2) + 0.17 * self.bar / rho
        width = spacing * max(stress - relief, 0.6 * stress) / E_S
        return width, 5 / 48 * lasting / modulus * flexibility * self.span**2

    def service(self):
        given, (width, sag), span = self.given, self.in_service(), self.span / 1000
        limit = 20 + (span - 3) * 10 / 3 if span <= 6 else 30 + (span - 6) * 66 / 18
        cross_bar = given["cross_rib_bar_diameter_mm"]
        pull = self.p * self.b_n * self.span / 8 * given.get("cot_theta", 2.5)
        return {
            "cracks": width / 0.4,
            "deflection": sag / limit,
            "cover": (1.5 * self.bar + 5) / given["rib_a_mm"],
            "fit": (3 * self.bar + 10) / self.rib,
            "cross cover": (1.5 * cross_bar + 5) / given["cross_rib_a_mm"],
            "anchorage": pull / (2 * 0.7 * max(self.bar / 4, 4) * 90 * 180),
        }


def flange_width(pitch, web, span):
    overhang = (pitch - web) / 2
    return web + 2 * min(0.2 * overhang + 0.1 * span, 0.2 * span, overhang)
