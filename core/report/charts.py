"""Histograms and line charts as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from ..arrays import Array, FloatArray
from .colours import ACCENT, INK, SERIES
from .markup import Html, element, number
from .page import legend

_WIDTH, _HEIGHT = 480, 270
_LEFT, _RIGHT, _TOP, _BOTTOM = 58, 462, 26, 226  # the plot's edges; the rest is for labels
_TICKS = 6
_BINS = 30
_FINEST = 1000  # bins between zero and the largest value, so that rounding noise is not spread over the axis


def round_step(least: float) -> float:
    """Return the smallest of 1, 2 or 5 times a power of ten that is at least `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def histogram(
    values: Array, *, title: str, x_label: str, y_label: str, colour: str = ACCENT, repeats: Array | None = None
) -> Html:
    """Return a histogram of the finite values in round bins, or nothing if there are none. Each may have `repeats`."""
    known = np.isfinite(values)
    values = np.asarray(values, np.float64)[known]
    if not values.size:
        return Html()
    step = round_step(max(np.ptp(values) / _BINS, np.abs(values).max() / _FINEST) or 1)
    bins = np.floor(values / step).astype(np.int64)
    counts = np.bincount(bins - bins.min(), None if repeats is None else repeats[known])
    edges = (bins.min() + np.arange(len(counts) + 1)) * step
    return binned_histogram(counts, edges, title=title, x_label=x_label, y_label=y_label, colour=colour)


def binned_histogram(
    counts: Array, edges: Array, *, title: str, x_label: str, y_label: str, colour: str = ACCENT
) -> Html:
    """Return a histogram of counts made elsewhere. There is one more edge than there are counts."""
    if not np.any(counts):
        return Html()
    across = _Axis.spanning(edges[0], edges[-1], _LEFT, _RIGHT)
    up = _Axis.spanning(0, np.max(counts), _BOTTOM, _TOP, least_step=1 if np.max(counts) >= 1 else 0)
    x, y = across.place(edges), up.place(counts)
    bars = []
    for at in np.flatnonzero(counts):
        tip = element("title", f"{edges[at]:g} – {edges[at + 1]:g}: {counts[at]:g}")
        width, height = 0.92 * (x[at + 1] - x[at]), max(_BOTTOM - y[at], 1)  # a lone outlier must still show
        bars.append(element("rect", tip, x=x[at], y=_BOTTOM - height, width=width, height=height, fill=colour))
    return element("figure", element("figcaption", title), _plot(across, up, title, x_label, y_label, bars))


def line_chart(
    series: Mapping[str, tuple[Array, Array]],
    *,
    title: str,
    x_label: str,
    y_label: str,
    marks: Mapping[str, float] | None = None,
) -> Html:
    """Return a chart of named (x, y) series. `marks` are labelled vertical lines at values of x."""
    pairs = {name: np.column_stack(xy).astype(np.float64) for name, xy in series.items()}
    lines = {name: xy[np.isfinite(xy).all(axis=1)] for name, xy in pairs.items()}
    if not any(len(xy) for xy in lines.values()):
        return Html()
    all_x, all_y = np.concatenate(list(lines.values())).T
    all_x = np.append(all_x, list((marks or {}).values()))
    across = _Axis.spanning(all_x.min(), all_x.max(), _LEFT, _RIGHT)
    up = _Axis.spanning(min(all_y.min(), 0), all_y.max(), _BOTTOM, _TOP)
    shapes = []
    for xy, colour in zip(lines.values(), cycle(SERIES)):
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in zip(across.place(xy[:, 0]), up.place(xy[:, 1])))
        shapes.append(element("polyline", points=points, fill="none", stroke=colour, stroke_width=2))
    for row, (label, value) in enumerate((marks or {}).items(), start=1):
        shapes += _mark(label, float(across.place(value)), _TOP + 14 * row)
    key = legend(zip(cycle(SERIES), lines)) if len(lines) > 1 else Html()
    return element("figure", element("figcaption", title), _plot(across, up, title, x_label, y_label, shapes), key)


@dataclass(frozen=True)
class _Axis:
    """Round tick values, and where the first and the last lie in the picture."""

    ticks: FloatArray
    start: float
    end: float

    @classmethod
    def spanning(cls, low: float, high: float, start: float, end: float, least_step: float = 0) -> _Axis:
        step = max(round_step((float(high - low) or 1) / _TICKS), least_step)
        first = math.floor(low / step + 1e-9)
        last = max(math.ceil(high / step - 1e-9), first + 1)
        return cls(np.arange(first, last + 1) * step, start, end)

    def place(self, values: Array | float) -> FloatArray:
        return np.asarray(np.interp(values, self.ticks[[0, -1]], (self.start, self.end)))

    def labels(self) -> list[tuple[float, str]]:
        decimals = max(0, -math.floor(math.log10(self.ticks[1] - self.ticks[0]) + 1e-6))
        return [(at, number(tick, decimals)) for at, tick in zip(self.place(self.ticks), self.ticks)]


def _mark(label: str, x: float, y: float) -> list[Html]:
    side, anchor = (1, "start") if x < (_LEFT + _RIGHT) / 2 else (-1, "end")
    rule = element("path", d=f"M{x:.1f} {_TOP}V{_BOTTOM}", stroke=INK, stroke_dasharray="3 3")
    return [rule, element("text", label, x=x + 4 * side, y=y, text_anchor=anchor)]


def _plot(across: _Axis, up: _Axis, title: str, x_label: str, y_label: str, shapes: list[Html]) -> Html:
    parts = [element("text", y_label, x=0, y=12)]
    for y, label in up.labels():
        parts.append(element("line", x1=_LEFT, x2=_RIGHT, y1=y, y2=y))
        parts.append(element("text", label, x=_LEFT - 6, y=y + 4, text_anchor="end"))
    for x, label in across.labels():
        parts.append(element("line", x1=x, x2=x, y1=_BOTTOM, y2=_BOTTOM + 4))
        parts.append(element("text", label, x=x, y=_BOTTOM + 17, text_anchor="middle"))
    parts.append(element("text", x_label, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 7, text_anchor="middle"))
    return element("svg", *parts, *shapes, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", class_="chart", aria_label=title)
