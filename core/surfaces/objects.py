"""Houses, trees and cars: the regions whose walls outweigh their smooth ties to what is around them.

All weights are in metres of full wall. Of all possible regions, a minimum cut finds those that weigh most.
"""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..jit import kernel
from ..shapes.morphology import dilate
from .grey import grey_opening
from .network import Network
from .rules import Rules
from .samples import Samples, steepness
from .slopes import continuous_slope, draft_terrain, hillside_slope

OBJECT_REACH = 80.0  # metres that `find_objects` must see around: the widest opening, and a region's rim beyond it

_OPENING_RADII = (1, 2, 3, 4, 6, 8, 11, 15, 20)  # metres
_NARROW_RADIUS = 2.0  # metres: few landforms are so slender
_OPENING_STEP, _OPENING_SLOPE = 0.1, 0.12  # what one opening may shave off terrain: metres, and per metre of radius
_TOTAL_STEP = 0.3  # metres that all of them may, beside the slope in the rules

_FOOT_WIDTH, _FOOT_SLOPE = 2.0, 0.2  # a smeared wall runs out within so many metres, this much steeper than the hill
_LOWEST_WALL = 1.0  # metres

_FULL_WALL = 4.5  # metres: a higher step says no more
_TIE = 1.7  # a smooth link outweighs a full wall, so that a cliff keeps its lip
_TIE_FADE = 0.4  # the last share of the allowed drop, over which a tie weakens
_TIE_REACH = 3.6  # metres: a longer link ties less
_FIRM_DROP = 0.2  # metres: a link that drops less is all but never the edge of an object
_SEEN_RUN = 1.5  # metres: the rest of a longer link is hidden, and may slope as the hillside does
_HIDDEN_TIE = 1.1  # times the hillside's slope: up to this, that rest is smooth
_HIDDEN_LOCAL, _HIDDEN_WALL = 0.35, 2.4  # times the slope at the link and the hillside's: a steeper rest hides a wall
_ROUNDS = 3  # crowns hide undergrowth and low roofs, and those hide the ground

_Links = tuple[IntArray, IntArray, FloatArray, FloatArray]


def find_objects(samples: Samples, surveyed: BoolArray, rules: Rules) -> BoolArray:
    """Which samples are not ground. Each round links up what the last one left, and judges it afresh."""
    network, cell = Network.of(samples, surveyed), samples.grid.cell
    surface = network.surface(samples)
    narrow, raised = _stand_out(surface, cell, rules)
    hillside = hillside_slope(samples.without(raised))
    if rules.smeared:
        raised |= _feet_of_walls(samples, surface, raised, hillside)
    bias = network.gather(_bias(narrow, raised, hillside, rules) * cell - rules.edge_bias * network.edge)

    left = _peel(samples, network, bias, continuous_slope(samples.without(narrow)), hillside, rules)
    slope = continuous_slope(left)
    for _ in range(_ROUNDS - 1):
        left = _peel(left, Network.of(left, surveyed), bias, slope, hillside, rules)
    return samples.known & ~left.known


def _bias(narrow: BoolArray, raised: BoolArray, hillside: FloatArray, rules: Rules) -> FloatArray:
    """What the openings say for a square metre's being an object. Among hills they flag every crest, and say less."""
    hilliness = hillside / rules.hilltop_slope
    wide = np.where(raised, rules.wide_bias * (1 - hilliness), -rules.ground_bias)
    return np.where(narrow, rules.narrow_bias * (1 - hilliness / 2), wide)


def _peel(
    samples: Samples, network: Network, bias: FloatArray, slope: FloatArray, hillside: FloatArray, rules: Rules
) -> Samples:
    """One round: the samples without the regions that weigh most."""
    walls, ties = weights = np.empty((2, len(network.drop)), np.float32)
    allowance = rules.smooth_slope + np.minimum(slope, rules.steepest_slope)
    links = network.high, network.low, network.drop, network.length
    _weigh_links(links, allowance.ravel(), hillside.ravel(), rules.roughness, weights)
    return samples.without(network.heaviest(network.outflow(walls) + bias, ties, network.drop < _FIRM_DROP))


@kernel
def _weigh_links(
    links: _Links, allowance: FloatArray, hillside: FloatArray, roughness: float, weights: FloatArray
) -> None:
    """How much of a wall each link is, and how much of a tie. A long, steep one may be neither."""
    high, low, drop, length = links
    for link in range(len(drop)):
        seen = min(length[link], _SEEN_RUN)
        hidden, around = length[link] - seen, hillside[low[link]]
        local = min(allowance[high[link]], allowance[low[link]])
        allowed = roughness + local * seen
        step = drop[link] - allowed - (_HIDDEN_LOCAL * local + _HIDDEN_WALL * around) * hidden
        slack = 1 - drop[link] / (allowed + _HIDDEN_TIE * around * hidden)
        weights[0, link] = min(max(step / _FULL_WALL, 0.0), 1.0)
        weights[1, link] = _TIE * min(max(slack / _TIE_FADE, 0.0), 1.0) * min(_TIE_REACH / length[link], 1.0)


def _stand_out(surface: FloatArray, cell: float, rules: Rules) -> tuple[BoolArray, BoolArray]:
    """The cells that a narrow opening lowers abruptly, and those that any does (after Pingel and others, 2013)."""
    (narrow, raised), previous = np.zeros((2, *surface.shape), bool), surface
    for radius in sorted({max(round(radius / cell), 1) for radius in _OPENING_RADII}):
        opened = grey_opening(previous, radius)
        raised |= previous - opened > _OPENING_STEP + _OPENING_SLOPE * radius * cell
        raised |= surface - opened > _TOTAL_STEP + rules.total_slope * radius * cell
        if radius * cell <= _NARROW_RADIUS:
            narrow |= raised
        previous = opened
    return narrow, raised


def _feet_of_walls(samples: Samples, surface: FloatArray, raised: BoolArray, hillside: FloatArray) -> BoolArray:
    """The lower part of a smeared wall is hollow, so no opening touches it."""
    cell = samples.grid.cell
    beside = dilate(raised & (surface - draft_terrain(samples.without(raised)) > _LOWEST_WALL), _FOOT_WIDTH / cell)
    return beside & (steepness(surface, cell) > hillside + _FOOT_SLOPE)
