"""The pictures that are graphs. Each function is named after its page."""

from __future__ import annotations

import laspy
import numpy as np
from matplotlib.figure import Figure

from ...core.arrays import BoolArray
from ...core.points.classes import NOISE_CLASSES, PointClass
from ...core.points.waveforms import background, decompose
from ...core.report.colours import ACCENT, BUILDING, INK, SERIES
from ...core.simulation.survey import BOUNDS
from .panels import add_key, new_figure
from .sample import Sample

_SECTION, _SECTION_WIDTH = 41.0, 2.0  # metres from the southern edge: through the detached houses
_ECHOES = ((45, 14, 7.5), (28, 23, 6.0), (110, 46, 4.0))  # amplitude, time and width: a crown twice, and the ground


def noise(sample: Sample) -> Figure:
    """The simulated survey has only a few strays, so photons and a cloud are added here."""
    clean, random = laspy.read(sample.cloud), np.random.default_rng(0)
    corner = np.array([BOUNDS.west, BOUNDS.south, np.median(clean.z)])
    photons = random.uniform((0, 0, -25), (160, 120, 65), (len(clean) // 20, 3))
    puff = random.normal((60, _SECTION, 56), (9, 7, 1.5), (len(clean) // 30, 3))
    cloud = laspy.LasData(laspy.LasHeader(point_format=clean.point_format.id))
    cloud.header.scales, cloud.header.offsets = clean.header.scales, clean.header.offsets
    cloud.header.add_crs(clean.header.parse_crs())
    cloud.xyz = np.vstack([clean.xyz, corner + photons, corner + puff])
    cloud.write(path := sample.cloud.with_name("noisy.laz"))
    cloud = laspy.read(sample.run("classifyground", {"OUTPUT": ".laz"}, INPUT=path)[0])
    is_noise = np.isin(cloud.classification, NOISE_CLASSES)
    return _section(cloud, {"noise": (is_noise, BUILDING), "kept": (~is_noise, SERIES[-1])}, length=160, height=4.6)


def ground(sample: Sample) -> Figure:
    cloud = laspy.read(sample.run("classifyground", {"OUTPUT": ".laz"}, INPUT=sample.cloud)[0])
    on_ground = np.asarray(cloud.classification) == PointClass.GROUND
    return _section(cloud, {"ground": (on_ground, BUILDING), "other points": (~on_ground, SERIES[-1])}, 100, 3)


def waveforms(_: Sample) -> Figure:
    """The simulated survey records no waveforms, so this one is made up here."""
    time, fine = np.arange(64), np.linspace(0, 63, 400)
    samples = 10 + sum(_pulse(time, *echo) for echo in _ECHOES) + np.random.default_rng(0).normal(0, 1.2, len(time))
    found, level = decompose(samples[None]), background(samples[None])[0]
    figure = new_figure(3)
    axes = figure.subplots()
    for amplitude, peak, width in zip(found.amplitude, found.time, found.width):
        axes.fill_between(fine, level, level + _pulse(fine, amplitude, peak, width), color=ACCENT, alpha=0.35)
        axes.text(peak, level[0] + amplitude + 7, f"{width:.1f} ns wide", horizontalalignment="center")
    axes.plot(time, samples, ".", color=INK)
    axes.set(xlim=(0, 63), ylim=(0, 145), xlabel="Time (ns)", ylabel="Counts")
    add_key(axes, {"samples": INK, "fitted echoes": ACCENT}, drop=0.2)
    return figure


def _section(cloud: laspy.LasData, kinds: dict[str, tuple[BoolArray, str]], length: float, height: float) -> Figure:
    """A slice of the cloud, `length` metres long and `height` inches high. `kinds` are points and their colour."""
    x, y, z = (cloud.xyz - (BOUNDS.west, BOUNDS.south, 0)).T
    cut, figure = np.abs(y - _SECTION) < _SECTION_WIDTH / 2, new_figure(height)
    axes = figure.subplots()
    for chosen, colour in kinds.values():
        axes.plot(x[cut & chosen], z[cut & chosen], ".", color=colour, markersize=2)
    axes.set(xlim=(0, length), xlabel="Distance (m)", ylabel="Elevation (m)", aspect="equal")
    add_key(axes, {name: colour for name, (_, colour) in kinds.items()}, drop=2.7 / height**2)
    return figure


def _pulse(time: np.ndarray, amplitude: float, peak: float, width: float) -> np.ndarray:
    return amplitude * 0.5 ** (4 * (time - peak) ** 2 / width**2)
