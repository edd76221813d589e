"""Sections to try the solver on."""

import random

from calc.section import Bilinear, ElasticPlastic, Layer, Section, concrete_diagram, stack

GUIDE_RIB = Section(
    stack([(1432, 1432, 50), (140, 140, 250)]),
    Bilinear(8.5, 0.00052, 0.00333),
    [Layer(981.75, 270, ElasticPlastic(365, 210_000, 0.025))],
)


def random_section(seed, diagram, norms, ratio=None):
    """One to three trapezoids and layers, with `ratio` of the area in the lowest layer."""
    draw = random.Random(seed)
    outline = stack(
        (draw.uniform(100, 900), draw.uniform(100, 500), draw.uniform(60, 300))
        for _ in range(draw.randint(1, 3))
    )
    height, area = outline[-1].bottom, sum(band.area for band in outline)
    steel = ElasticPlastic.of(norms.steel(draw.choice(["A240C", "A400C", "A500C", "B500"])))
    main = area * (ratio or 10 ** draw.uniform(-3, -1.3))
    bars = [Layer(main, height * draw.uniform(0.8, 0.95), steel)] + [
        Layer(main * draw.uniform(0.1, 0.6), height * draw.uniform(0.05, 0.8), steel)
        for _ in range(draw.randint(0, 2))
    ]
    concrete = draw.choice(list(norms.concretes.values()))
    return Section(outline, concrete_diagram(diagram, concrete, norms), bars)
