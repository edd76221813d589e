"""The frame in anaStruct: true axes, with each eccentric load on a stiff bracket.

It takes the sizes and the loads from a worksheet, and none of its eccentricities or moments.
"""

from itertools import pairwise

from anastruct import SystemElements

STIFF = {"EA": 1e12, "EI": 1e10}


class PeerFrame:
    def __init__(self, values):
        self.v = v = values
        self.system = SystemElements()
        self.spans, self.top = int(v["task.n"]), v["task.H_0"]
        self.base, self.corbel = -v["layout.h_f"], self.top - v["layout.H_t"]
        self.rail = self.corbel + v["layout.h_cb"] + v["layout.h_r"]
        self.axes, self.members, self.forces = [], [], {}
        for index in range(self.spans + 1):
            self._add_column(index)
        for (left, _), (right, _) in pairwise(self.axes):
            self.system.add_truss_element([[left, self.top], [right, self.top]], EA=1e12)

    def kind(self, index):
        return "outer" if index in (0, self.spans) else "middle"

    def x(self, index, inwards):
        """At a distance in mm from the column's grid axis: to the right, but for the last one."""
        return index * self.v["task.L"] + (-1 if index == self.spans else 1) * inwards / 1000

    def _add_column(self, index):
        v, kind = self.v, self.kind(index)
        b, h_t, h_b = (v[f"layout.{kind}.{size}"] for size in ("b", "h_t", "h_b"))
        upper, lower = (
            self.x(index, h / 2 - v["layout.a_0"] if kind == "outer" else 0) for h in (h_t, h_b)
        )
        pieces = [
            (lower, self.base, v["layout.z_w"], h_b),
            (lower, v["layout.z_w"], self.corbel, h_b),
            (upper, self.corbel, self.rail, h_t),
            (upper, self.rail, self.top, h_t),
        ]
        E = v["concrete.E_cm"] * 1e6
        self.members.append(
            [
                self.system.add_element([[x, z_1], [x, z_2]], EA=1e12, EI=E * b * h**3 / 12e12)
                for x, z_1, z_2, h in pieces
            ]
        )
        if lower != upper:
            self.system.add_element([[lower, self.corbel], [upper, self.corbel]], **STIFF)
        self.system.add_support_fixed(self._node(lower, self.base))
        self.axes.append((upper, lower))

    def _node(self, x, level):
        return self.system.find_node_id([x, level], tolerance=1e-4)

    def _bracket(self, start, end, level):
        if self._node(end, level) is None:
            self.system.add_element([[start, level], [end, level]], **STIFF)

    def push(self, x, level, Fx=0.0, Fy=0.0):
        node = self._node(x, level)
        before = self.forces.get(node, (0, 0))
        self.forces[node] = before[0] + Fx, before[1] + Fy

    def hang(self, index, level, inwards, weight):
        """A weight at a distance from the grid axis."""
        axis = self.axes[index][0 if level > self.corbel else 1]
        self._bracket(axis, self.x(index, inwards), level)
        self.push(self.x(index, inwards), level, Fy=-weight)

    def on_each_side(self, index, level, inwards, weight):
        for side in (1,) if self.kind(index) == "outer" else (1, -1):
            self.hang(index, level, side * inwards, weight)

    def solve(self):
        for node, (Fx, Fy) in self.forces.items():
            self.system.point_load(node, Fx=Fx, Fy=Fy)
        self.system.solve()

    @property
    def roof_node(self):
        return self._node(self.axes[0][0], self.top)

    def sway(self):
        return self.system.get_node_displacements(self.roof_node)["ux"]

    def section_forces(self, index, section):
        """M, N and V with the worksheet's signs."""
        member, end = {1: (3, -1), 2: (2, 0), 3: (1, -1), 4: (0, 0), 5: (3, 0)}[section]
        results = self.system.get_element_results(self.members[index][member], verbose=True)
        return results["M"][end], -results["N"][end], -results["Q"][end]


def load(frame, case):
    v, last = frame.v, frame.spans
    kind, *place = case.split("_")
    if kind in ("permanent", "snow"):
        for index in range(last + 1):
            reaction = v["snow.N_sn" if kind == "snow" else "permanent.N_g"]
            frame.on_each_side(index, frame.top, v["layout.a_g"], reaction)
            if kind == "permanent":
                _load_with_weights(frame, index)
    elif kind == "crane":
        pressures = v["crane.D_max"], v["crane.D_min"]
        _load_span(frame, int(place[0]) - 1, *pressures[:: 1 if place[1] == "left" else -1])
    elif kind == "four":
        near, far = (v[key] * 0.7 / v["crane.psi"] for key in ("crane.D_max", "crane.D_min"))
        _load_span(frame, 0, far, near)
        _load_span(frame, 1, near, far)
    elif kind == "side":
        frame.push(frame.axes[int(place[0]) - 1][0], frame.rail, Fx=v["crane.H_m"])
    else:
        way, (windward, leeward) = (1, (0, last)) if place == ["left"] else (-1, (last, 0))
        frame.push(frame.axes[windward][0], frame.top, Fx=way * v["wind.W"])
        for index, pressure in ((windward, v["wind.w_1"]), (leeward, v["wind.w_2"])):
            frame.system.q_load(way * pressure, frame.members[index], direction="x")


def _load_with_weights(frame, index):
    v, lower, kind = frame.v, frame.axes[index][1], frame.kind(index)
    frame.on_each_side(index, frame.corbel, 750, v["permanent.G_cb"])
    per_metre = v[f"permanent.{kind}.G_t"] / v["layout.H_t"]
    frame.system.q_load(-per_metre, frame.members[index][2:], direction="y")
    frame.push(lower, v["layout.z_w"], Fy=-v[f"permanent.{kind}.G_b"])
    if kind == "outer":
        wall = -v["layout.a_0"] - v["permanent.t_w"] / 2
        frame.hang(index, frame.top, wall, v["permanent.G_w_t"])
        frame.hang(index, v["layout.z_w"], wall, v["permanent.G_w_b"])


def _load_span(frame, span, on_left, on_right):
    frame.hang(span, frame.corbel, 750, on_left)
    frame.hang(span + 1, frame.corbel, 750 if span + 1 == frame.spans else -750, on_right)
