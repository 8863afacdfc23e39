"""Habibi's axis search with SciPy, on one pass of the benchmark job: habibi.py POINTS.csv LEAN.

At each position a local solver, started from the last answer, minimises the length of flute inside the outline of the
engaged region. The outline is given, and the time to find it is not counted. It prints the seconds for a position,
the mean engagement, the mean of the worst within 2° of the axis, and the fastest turn in degrees per mm. It does so
for the plain method, for the same method minimising that worst value, and for the axes in POINTS.csv.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import contourpy
import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

Array = NDArray[Any]

RADIUS, ALLOWANCE, STEP, HELIX, FLUTES = 3.0, 0.3, 0.5, np.radians(30), 2
MAX_CHANGE, TIP_MARGIN, AXIS_MARGIN = np.radians([30, 4, 2])
PASS_Y, WAVE = 40.0, 2 * np.pi / 50
POLAR = np.linspace(0, np.pi / 2, 60)


def height(x: Array, y: Array) -> Array:
    return np.asarray(-3 + 2 * np.sin(WAVE * x) * np.cos(WAVE * y))


def unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def normal(x: Array, y: Array) -> Array:
    slopes = [-2 * WAVE * np.cos(WAVE * x) * np.cos(WAVE * y), 2 * WAVE * np.sin(WAVE * x) * np.sin(WAVE * y)]
    return unit(np.stack([*slopes, np.ones_like(x)], axis=-1))


def centre(x: Array, y: Array) -> Array:
    return np.asarray(np.stack([x, y, height(x, y)], axis=-1) + RADIUS * normal(x, y))


class Position:
    """The engaged region at one point, projected from the ball's far pole onto the plane at the contact point."""

    def __init__(self, x: float) -> None:
        xs, ys = np.array([x - STEP, x]), np.full(2, PASS_Y)
        behind, self.centre = centre(xs, ys)
        down = -normal(xs, ys)[1]
        ahead = unit(np.cross(np.cross(down, self.centre - behind), down))
        self.frame = np.stack([ahead, np.cross(down, ahead), down])
        grid = np.linspace(-0.3, 0.3, 150)
        u, v = np.meshgrid(grid, grid)
        outward = unit(np.stack([2 * u, 2 * v, 1 - u * u - v * v], axis=-1)) @ self.frame
        points = self.centre + RADIUS * outward
        px, py = points[..., 0], points[..., 1]
        depth = ALLOWANCE - (points[..., 2] - height(px, py)) * normal(px, py)[..., 2]
        inside = np.minimum(depth, outward @ ahead)
        last_pass = centre(x + STEP * np.arange(-4, 5), np.full(9, PASS_Y - STEP))
        for start, along in zip(last_pass, np.diff(last_pass, axis=0), strict=False):
            share = np.clip((points - start) @ along / (along @ along), 0, 1)
            inside = np.minimum(inside, np.linalg.norm(points - start - share[..., None] * along, axis=-1) - RADIUS)
        lines: list[Any] = list(contourpy.contour_generator(grid, grid, inside).lines(0.0))
        outline = lines[int(np.argmax([len(line) for line in lines]))]
        self.corners = outline[:-1:3]
        self.sides = np.roll(self.corners, -1, axis=0) - self.corners

    def flat(self, outward: Array) -> Array:
        local = outward @ self.frame.T
        return np.asarray(local[..., :2] / (1 + local[..., 2:]))

    def contains(self, points: Array) -> Array:
        offsets = points[:, None] - self.corners
        share = offsets[..., 1] / (self.sides[:, 1] + 1e-300)
        return np.asarray(
            ((share >= 0) & (share < 1) & (share * self.sides[:, 0] > offsets[..., 0])).sum(axis=1) % 2 == 1
        )

    def engagement(self, axis: Array) -> float:
        down = self.frame[2]
        x = unit(down - (down @ axis) * axis + 1e-12)
        lag = np.tan(HELIX) * (-(down @ axis) - np.cos(POLAR))
        turned = lag + np.arange(FLUTES)[:, None] * 2 * np.pi / FLUTES
        local = np.stack(
            [np.sin(POLAR) * np.cos(turned), np.sin(POLAR) * np.sin(turned), -np.cos(POLAR) + 0 * turned], -1
        )
        edges = local @ np.stack([x, np.cross(axis, x), axis])
        lengths = RADIUS * np.linalg.norm(np.diff(edges, axis=1), axis=-1).ravel()
        flat = self.flat(edges)
        starts, steps = flat[:, :-1].reshape(-1, 2), np.diff(flat, axis=1).reshape(-1, 2)
        offsets = self.corners - starts[:, None]
        cross = steps[:, None, 0] * self.sides[:, 1] - steps[:, None, 1] * self.sides[:, 0] + 1e-300
        on_flute = (offsets[..., 0] * self.sides[:, 1] - offsets[..., 1] * self.sides[:, 0]) / cross
        on_side = (offsets[..., 0] * steps[:, None, 1] - offsets[..., 1] * steps[:, None, 0]) / cross
        meets = (on_flute >= 0) & (on_flute < 1) & (on_side >= 0) & (on_side < 1)
        # The outline runs anticlockwise, so the sign of a crossing says whether the flute enters or leaves.
        changes = np.where(meets, -np.sign(cross) * (1 - on_flute), 0).sum(axis=1)
        return float(lengths @ np.clip(self.contains(starts) + changes, 0, 1))

    def worst_nearby(self, axis: Array) -> float:
        x = unit(np.cross(axis, self.frame[1]))
        ring = [np.cos(angle) * x + np.sin(angle) * np.cross(axis, x) for angle in np.arange(8) * np.pi / 4]
        return max(self.engagement(unit(axis + AXIS_MARGIN * way)) for way in [0 * x, *ring])

    def tip_shortfall(self, axis: Array) -> float:
        tip = self.flat(-axis[None])
        gap = 2 * np.linalg.norm(self.corners - tip, axis=1).min()
        return float(max(TIP_MARGIN + (gap if self.contains(tip)[0] else -gap), 0))


def search(positions: list[Position], programmed: Array, measure: Callable[[Position, Array], float]) -> Array:
    across = np.stack([[1.0, 0, 0], np.cross(programmed, [1.0, 0, 0])])

    def axis(offset: Array) -> Array:
        size = min(float(np.linalg.norm(offset)), MAX_CHANGE)
        return np.asarray(np.cos(size) * programmed + np.sin(size) * unit(offset @ across + 1e-15))

    def cost(offset: Array, position: Position) -> float:
        return measure(position, axis(offset)) + 20 * position.tip_shortfall(axis(offset))

    offset, axes = np.zeros(2), []
    for position in positions:
        # Length has kinks, so the solver uses no slopes. It stops at a tenth of a degree and a micrometre.
        options = {"initial_simplex": offset + np.radians([[0, 0], [3, 0], [0, 3]]), "xatol": 0.002, "fatol": 0.001}
        offset = minimize(cost, offset, args=(position,), method="Nelder-Mead", options=options).x
        offset *= min(1, MAX_CHANGE / (np.linalg.norm(offset) + 1e-15))
        axes.append(axis(offset))
    return np.array(axes)


def report(positions: list[Position], axes: Array, seconds: float) -> None:
    means = [
        np.mean([measure(own, axis) for own, axis in zip(positions, axes, strict=True)])
        for measure in (Position.engagement, Position.worst_nearby)
    ]
    print(seconds / len(positions), *means, np.degrees(np.linalg.norm(np.diff(axes, axis=0), axis=1).max()) / STEP)


def main() -> None:
    lean = np.radians(float(sys.argv[2]))
    positions = [Position(x) for x in np.arange(10.0, 90.0, STEP)]
    for measure in (Position.engagement, Position.worst_nearby):
        start = time.perf_counter()
        axes = search(positions, np.array([0, np.sin(lean), np.cos(lean)]), measure)
        report(positions, axes, time.perf_counter() - start)
    rows = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=range(2, 8))
    centres = rows[:, :3] + RADIUS * rows[:, 3:]
    nearest = [np.linalg.norm(centres - own.centre, axis=1).argmin() for own in positions]
    report(positions, rows[nearest, 3:], 0)


main()
