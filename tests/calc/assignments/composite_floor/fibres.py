"""A separate reference: sections cut into thin fibres, in N and mm."""

import numpy as np

FIBRE = 0.01


def fibres(top, bottom, width):
    """The depths and areas of a rectangle's fibres."""
    count = round((bottom - top) / FIBRE)
    step = (bottom - top) / count
    return top + step * (np.arange(count) + 0.5), np.full(count, step * width)


def i_section(top, h, b, t_f, t_w):
    parts = (
        fibres(top, top + t_f, b),
        fibres(top + t_f, top + h - t_f, t_w),
        fibres(top + h - t_f, top + h, b),
    )
    return tuple(np.concatenate(each) for each in zip(*parts, strict=True))


def bisect(rising, low, high):
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return middle


def plastic_moment(concrete, stress, steel, f_yd, most_force=np.inf):
    """In kN·m. The concrete's force is capped at `most_force`, as by studs."""
    (y_c, a_c), (y_s, a_s) = concrete, steel

    def forces(axis):
        pushed = np.where(y_c < axis, a_c * stress, 0)
        pushed = np.where(np.cumsum(pushed) <= most_force, pushed, 0)
        return pushed, np.where(y_s < axis, f_yd, -f_yd) * a_s

    axis = bisect(lambda each: sum(part.sum() for part in forces(each)), 0, y_s.max())
    in_concrete, in_steel = forces(axis)
    return -((in_concrete * (y_c - axis)).sum() + (in_steel * (y_s - axis)).sum()) / 1e6


def elastic_inertia(concrete, n, steel):
    """In cm⁴ of steel, with no concrete in tension."""
    y, area = np.concatenate((concrete[0], steel[0])), np.concatenate((concrete[1] / n, steel[1]))
    is_steel = np.arange(len(y)) >= len(concrete[0])
    axis = bisect(lambda x: (area * (x - y))[is_steel | (y < x)].sum(), 0, y.max())
    return (area * (axis - y) ** 2)[is_steel | (y < axis)].sum() / 1e4
