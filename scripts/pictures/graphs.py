"""The pictures that are graphs. Each function is named after its page."""

from __future__ import annotations

import laspy
import numpy as np
from matplotlib.figure import Figure

from ...core.points.classes import PointClass
from ...core.points.waveforms import background, decompose
from ...core.report.colours import ACCENT, BUILDING, INK, SERIES
from ...core.simulation.survey import BOUNDS
from .panels import add_key, new_figure
from .sample import Sample

_SECTION, _SECTION_WIDTH = 41.0, 2.0  # metres from the southern edge: through the detached houses
_ECHOES = ((45, 14, 7.5), (28, 23, 6.0), (110, 46, 4.0))  # amplitude, time and width: a crown twice, and the ground


def ground(sample: Sample) -> Figure:
    cloud = laspy.read(sample.run("classifyground", {"OUTPUT": ".laz"}, INPUT=sample.cloud)[0])
    x, y, z = (cloud.xyz - (BOUNDS.west, BOUNDS.south, 0)).T
    cut, on_ground = np.abs(y - _SECTION) < _SECTION_WIDTH / 2, np.asarray(cloud.classification) == PointClass.GROUND
    figure, key = new_figure(3), {"ground": BUILDING, "other points": SERIES[-1]}
    axes = figure.subplots()
    for chosen, colour in zip((cut & on_ground, cut & ~on_ground), key.values()):
        axes.plot(x[chosen], z[chosen], ".", color=colour, markersize=2)
    axes.set(xlim=(0, 100), xlabel="Distance (m)", ylabel="Elevation (m)", aspect="equal")
    add_key(axes, key, drop=0.3)
    return figure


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


def _pulse(time: np.ndarray, amplitude: float, peak: float, width: float) -> np.ndarray:
    return amplitude * 0.5 ** (4 * (time - peak) ** 2 / width**2)
