"""The roofs that pass for ground at close range: halls of any width, and flat roofs that run into a hillside.

A cliff or a retaining wall runs past the ground above it, while the walls of a building go round its roof.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import ndimage

from ..arrays import BoolArray, FloatArray
from ..shapes.morphology import dilate
from .network import LONGEST_RUN, Network, Patches
from .objects import find_objects
from .rules import Rules
from .samples import Samples
from .slopes import draft_terrain, hillside_slope
from .walls import Walls

ROOF_REACH = 240.0  # metres that `find_roofs` must see around. Of a wider hall, that shows at least a corner.

_GROUND_SLOPE = 0.25  # what ground may drop per metre beside a roof
_HIDDEN_SLOPE, _HIDDEN_HILL = 0.1, 1.5  # and where it is hidden: this, plus this times the hillside's slope
_STOREY = 3.0  # metres
_HIGHEST_QUAY = 4.5  # metres: a pier or a terrace has straight walls on two or three sides too, but lower ones

_HALL_STEP, _FULL_WALL = 1.0, 6.0  # metres: a hall's wall counts from the first, and in full when higher by the second
# What counts against a hall, in metres of full wall:
_TIE = 1.2  # a metre of rim that is no wall
_EDGE = 0.3  # a metre of the survey's edge
_AREA = 0.003  # a square metre, so that the wider a roof is, the higher its walls must be
_BUILT_ON = 0.05  # one with a storey on top, since an island has houses and trees, and a hall has few

_SMALLEST_HALL, _WIDEST_ANNEX = 1000.0, 25.0  # m², and metres

_LEVEL_STEP, _LEVEL_SLOPE = 0.1, 0.08  # neighbours on a flat roof differ by less: metres, and per metre
_SLOPE_STEP, _SIDE_STEP = 0.3, 0.7  # metres: the highest step in a slope, and the lowest in the side of a house
_BANK = 0.7  # rise per metre: a gentler drop may be the bank of a levelled plot
_FRONT_STEP, _FRONT_SHARE = 1.8, 0.15  # the front of a house: metres, and its share of the rim
_SMALLEST_HOUSE, _LARGEST_HOUSE = 15.0, 2000.0  # m²

# The least `Walls.enclosure`, allowing for gaps in the walls:
_FOUR_SIDES, _THREE_SIDES, _TWO_SIDES = 0.85, 0.62, 0.38
_DUG_IN = 0.5  # the front, and half of each side
_SQUARE = 0.6  # the least `Walls.squareness`: a rectangle has 0.8 or more, and a landform under 0.5
_ALL_ROUND, _LARGEST_ROUND = 0.75, 50_000.0  # a share of the outline, and m²: such high walls need not be straight


def find_roofs(ground: Samples, samples: Samples, surveyed: BoolArray, rules: Rules) -> BoolArray:
    """Which of the `ground` samples are roofs after all. All the `samples` show what stands on them."""
    network, cell = Network.of(ground, surveyed), ground.grid.cell
    seen = np.minimum(network.length, LONGEST_RUN)
    hidden_slope = _HIDDEN_SLOPE + _HIDDEN_HILL * hillside_slope(ground).take(network.low)
    steps = network.drop - _GROUND_SLOPE * seen - hidden_slope * (network.length - seen)
    halls = _find_halls(network, steps, ground, samples)
    annexes = _find_annexes(ground, halls.take(network.owner) & surveyed, surveyed, rules)
    return halls | annexes | _find_dug_in(network, steps, cell)


def _find_halls(network: Network, steps: FloatArray, ground: Samples, samples: Samples) -> BoolArray:
    """A minimum cut proposes bare regions on walls, and the shape of the walls decides."""
    walls = np.clip((steps - _HALL_STEP) / _FULL_WALL, 0, 1)
    is_wall = walls > 0
    ties = _TIE * np.clip(1 - steps / _HALL_STEP, 0, 1) * np.minimum(LONGEST_RUN / network.length, 1)
    built_on, covered = samples.z - network.surface(ground) > _STOREY, samples.known & ~ground.known
    against = network.gather((_AREA + _BUILT_ON * built_on) * ground.grid.cell + _EDGE * network.edge)
    raised = network.heaviest(network.outflow(walls) - against, ties, network.drop < _HALL_STEP) & ground.known
    halls = np.zeros_like(raised)
    within = raised.take(network.high) & raised.take(network.low)
    # As a whole, for a roof in many parts, and part by part, for a hall that stands on a terrace.
    for joined in (within, within & ~is_wall):
        if not (raised & ~halls).any():
            break
        patches = network.patches(joined)
        chosen = patches.total(patches.labels[raised]) > 0
        halls |= _are_halls(network, patches, chosen, is_wall, covered, ground.grid.cell).take(patches.labels)
    return halls


def _are_halls(
    network: Network, patches: Patches, chosen: BoolArray, is_wall: BoolArray, covered: BoolArray, cell: float
) -> BoolArray:
    """Which of the `chosen` patches have straight walls that turn a corner, or high ones all round."""
    areas = patches.areas * cell**2
    chosen = chosen & (areas > _SMALLEST_HOUSE)
    every = Walls.around(network, patches, chosen, is_wall)
    high_share = Walls.around(network, patches, chosen, is_wall & (network.drop > _HIGHEST_QUAY)).share()
    # Low walls must go all round, but for a side that the edge of the survey cuts off.
    least_if_low = np.where(patches.cut_lengths > 0, _THREE_SIDES, _FOUR_SIDES)
    walled_in = every.enclosure() > np.where(high_share > every.share() / 2, _TWO_SIDES, least_if_low)
    is_square = Walls.around(network, patches, walled_in, is_wall).squareness(covered) > _SQUARE
    return is_square | ((high_share > _ALL_ROUND) & (areas < _LARGEST_ROUND))


def _find_annexes(ground: Samples, halls: BoolArray, surveyed: BoolArray, rules: Rules) -> BoolArray:
    """A low wing is a step up to its hall, like a terrace. With the hall levelled, it is a house like any other."""
    annexes, reach = np.zeros_like(halls), ground.grid.cells_in(_WIDEST_ANNEX)
    # The bank of a hall's platform now stands out as well, and the foot of a curved roof is as steep as a cliff.
    rules = replace(rules, wide_bias=0.0, steepest_slope=min(rules.steepest_slope, _BANK))
    for box in ndimage.find_objects(ndimage.label(halls)[0]):
        if np.count_nonzero(halls[box]) * ground.grid.cell**2 < _SMALLEST_HALL:
            continue
        window = tuple(
            slice(*np.clip((at.start - 2 * reach, at.stop + 2 * reach), 0, end)) for at, end in zip(box, halls.shape)
        )
        around, near = ground.window(*window), dilate(halls[window], reach)
        floor = draft_terrain(around.without(near if (around.known & ~near).any() else halls[window]))
        levelled = replace(around, z=np.where(halls[window] & around.known, floor, around.z))
        annexes[window] |= near & find_objects(levelled, surveyed[window], rules)
    return annexes


def _find_dug_in(network: Network, steps: FloatArray, cell: float) -> BoolArray:
    """Level patches with a storey of wall in front and walls at the sides. Behind, only the change of slope shows."""
    uneven = network.drop > _LEVEL_STEP + _LEVEL_SLOPE * network.length
    sloping, level = uneven & (steps < _SLOPE_STEP), np.ones(network.owner.size, bool)
    level[network.high[sloping]] = level[network.low[sloping]] = False
    patches = network.patches(~uneven & level.take(network.high) & level.take(network.low))
    is_wall = (steps > _SIDE_STEP) & (network.drop > _BANK * network.length)
    fronts, areas = patches.total(patches.upper[steps[patches.rim] > _FRONT_STEP]), patches.areas * cell**2
    chosen = (fronts > _FRONT_SHARE * patches.rim_lengths) & (areas > _SMALLEST_HOUSE) & (areas < _LARGEST_HOUSE)
    return (Walls.around(network, patches, chosen, is_wall).enclosure() > _DUG_IN).take(patches.labels)
