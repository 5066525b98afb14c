"""Made-up returns from things in the air, and from real things that resemble them, as rows of x, y and z."""

import itertools

import numpy as np


def photons(count, low, high, seed=0):
    """Returns spread evenly through the box between two corners."""
    return np.random.default_rng(seed).uniform(low, high, (int(count), 3))


def strut(start, end, spacing, seed=0, sag=0.0):
    """Returns from a bar or a wire, on average `spacing` metres apart."""
    random, start, end = np.random.default_rng(seed), np.array(start, float), np.array(end, float)
    count = np.linalg.norm(end - start) / spacing
    along = (np.arange(int(count + random.random())) + random.random()) / count
    along = (along + random.normal(0, 0.2 / count, len(along))).clip(0, 1)[:, None]
    return (
        start
        + along * (end - start)
        - 4 * sag * along * (1 - along) * (0, 0, 1)
        + random.normal(0, 0.03, (len(along), 3))
    )


def wires(start, end, offsets, spacing, sag=2.0):
    """Parallel wires, each so many metres across from and above the line between two places."""
    along = np.subtract(end, start)[:2] / np.hypot(*np.subtract(end, start)[:2])
    shifts = [(-along[1] * across, along[0] * across, up) for across, up in offsets]
    return np.vstack([strut(np.add(start, by), np.add(end, by), spacing, seed, sag) for seed, by in enumerate(shifts)])


def lattice(foot, height, base, top, spacing):
    """A braced mast of four legs, `base` metres wide at its foot and `top` metres from two thirds of its height."""
    levels = np.linspace(0, height, int(height / 3) + 1)
    halves = np.interp(levels, (0, 2 * height / 3), (base / 2, top / 2))
    corners = ((1, 1), (1, -1), (-1, -1), (-1, 1), (1, 1))
    rings = [[np.add(foot, (x * half, y * half, z)) for x, y in corners] for z, half in zip(levels, halves)]
    bars = [
        bar
        for low, high in itertools.pairwise(rings)
        for side in range(4)
        for bar in ((low[side], high[side]), (low[side], high[side + 1]), (high[side], high[side + 1]))
    ]
    return np.vstack([strut(*bar, spacing, seed) for seed, bar in enumerate(bars)])


def pylon(foot, arms, height, spacing):
    """A tapering mast with cross-arms that run north and south, each of a half length and a height."""
    bars = [
        (np.add(foot, (x, 0, up + rise)), np.add(foot, (0, side * half, up)))
        for (half, up), side, x, rise in itertools.product(arms, (-1, 1), (-0.8, 0.8), (0, 1.5))
    ]
    return np.vstack([lattice(foot, height, height / 5, 1.6, spacing), *(strut(*bar, spacing) for bar in bars)])


def crane(foot, height, reach, spacing):
    """A tower crane whose jib points east-north-east, with a counterweight opposite."""
    top, along, across = np.add(foot, (0, 0, height)), np.array([0.92, 0.39, 0]), np.array([-0.39, 0.92, 0])
    chords = [0.7 * across, -0.7 * across, np.array([0, 0, 1.6])]
    bars = [(top - 13 * along + chord, top + reach * along + chord) for chord in chords]
    bars += [
        (top + at * along + chord, top + (at + 1) * along + chords[2]) for at in range(reach) for chord in chords[:2]
    ]
    weight = top - 12 * along + photons(8 / spacing**2, (-1.2, -1, -2), (1.2, 1, 0.5))
    return np.vstack(
        [lattice(foot, height + 6, 2, 1.8, spacing), weight, *(strut(*bar, spacing, n) for n, bar in enumerate(bars))]
    )


def blotches(count, low, high, seed=0, thickness=0.3):
    """Clumps of false matches, with their middles in a box."""
    random = np.random.default_rng(seed)
    return np.vstack(
        [random.normal(at, (1.2, 1.2, thickness), (400, 3)) for at in random.uniform(low, high, (count, 3))]
    )


def conifer(foot, height, radius, count, seed=0):
    """A narrow cone of foliage."""
    up, turn, out = np.random.default_rng(seed).uniform((0.15, 0, 0.3), (1, 2 * np.pi, 1), (count, 3)).T
    reach = radius * out * np.sqrt(1 - up)
    return foot + np.column_stack([reach * np.cos(turn), reach * np.sin(turn), up * height])


def land(density, width=96, depth=96, seed=1):
    """Level ground at zero, whose south-west corner is the origin."""
    return photons(density * width * depth, (0, 0, -0.03), (width, depth, 0.03), seed)
