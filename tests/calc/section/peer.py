"""The same section in structuralcodes, where tension is positive and the vertical axis is up."""

import numpy as np
from shapely import Polygon
from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
from structuralcodes.materials import constitutive_laws as laws
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.sections import BeamSection

from calc.section import Bilinear, Curvilinear, Polynomial


def peer_calculator(section, **options):
    outline = [
        (band.top_width / 2, band.top, band.bottom_width / 2, band.bottom)
        for band in section.outline
    ]
    right = [point for x1, y1, x2, y2 in outline for point in ((x1, -y1), (x2, -y2))]
    polygon = Polygon([(-x, y) for x, y in right] + right[::-1])
    parts = [SurfaceGeometry(polygon, _material(_concrete_law(section.concrete)), concrete=True)]
    for bar in section.bars:
        diameter = np.sqrt(4 * bar.area / np.pi)
        parts.append(PointGeometry((0, -bar.depth), diameter, _steel(bar.steel)))
    for top, bottom, width, steel, _ in section.plates:
        corners = [
            (-width / 2, -top),
            (-width / 2, -bottom),
            (width / 2, -bottom),
            (width / 2, -top),
        ]
        parts.append(SurfaceGeometry(Polygon(corners), _steel(steel)))
    geometry = CompoundGeometry(parts).translate(0, -polygon.centroid.y)
    return BeamSection(geometry, **options).section_calculator


def _material(law):
    return GenericMaterial(density=1, constitutive_law=law)


def _steel(steel):
    return _material(laws.ElasticPlastic(steel.E_s, steel.f_yd, eps_su=steel.eps_ud))


def _concrete_law(concrete):
    if isinstance(concrete, Bilinear):
        return laws.BilinearCompression(concrete.f_cd, concrete.eps_c3, concrete.eps_cu)
    if isinstance(concrete, Curvilinear):
        return laws.Sargin(concrete.f_cd, concrete.eps_c1, concrete.eps_cu, concrete.k)
    if isinstance(concrete, Polynomial):
        strains = np.linspace(concrete.eps_cu, 0, 201)
        shape = np.polynomial.Polynomial([0, *concrete.coefficients])
        stresses = concrete.f_cd * shape(strains / concrete.eps_c1)
    else:
        # Equal to our block only when the concrete is at its ultimate strain.
        strains = concrete.eps_cu * np.array([1, 0.2001, 0.1999, 0])
        stresses = concrete.f_cd * np.array([1, 1, 0, 0])
    return laws.UserDefined([*-strains, 1], [*-stresses, 0], eps_u=(-concrete.eps_cu, 100.0))
