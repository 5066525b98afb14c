"""How warily the ground filter treats each kind of data, and how the kind is recognised."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray, IntArray

_LEAST_EDGE = 2.0  # metres of rise within three cells
_SHARP_STEP = 0.7  # the share of that rise which a sharp edge takes in one step
_SHARP_SHARE = 0.62  # laser surveys have 0.75 to 0.95 of their edges sharp, and matched images 0.5 or less
_FEWEST_EDGES, _LEAST_EDGE_SHARE = 100, 0.01  # of the samples: with fewer, the edges are rocks and not a town


@dataclass(frozen=True)
class Rules:
    """Slopes are rises per metre. A bias is in metres of full wall, for a region's being an object or against it."""

    roughness: float  #: metres that neighbours on one surface may differ by, beside its slope
    smooth_slope: float  #: what they may differ by per metre, beyond the slope around them
    steepest_slope: float  #: anything steeper is a wall, however far it runs
    total_slope: float  #: what all the openings together may shave off terrain, per metre of radius
    narrow_bias: float  #: what a square metre that a narrow opening flags counts for
    wide_bias: float  #: the same, if it takes a wide one
    ground_bias: float  #: what one that no opening flags counts against
    edge_bias: float  #: and a metre of the survey's edge, beyond which the same ground may go on
    hilltop_slope: float  #: among slopes this steep a wide opening says nothing, since it flags every hilltop
    smeared: bool = False  #: walls are ramps


#: A laser sees the ground at the foot of a wall and between the leaves.
POINTS = Rules(
    roughness=0.45,
    smooth_slope=0.2,
    steepest_slope=1.6,
    total_slope=math.inf,
    narrow_bias=0.2,
    wide_bias=0.04,
    ground_bias=0.1,
    edge_bias=0.7,
    hilltop_slope=0.36,
)
#: A surface model does not, so less of an object's rim shows as wall, and the openings count for more.
SURFACE = replace(
    POINTS,
    roughness=0.4,
    steepest_slope=0.8,
    total_slope=0.15,
    narrow_bias=0.4,
    wide_bias=0.12,
    ground_bias=0.07,
    edge_bias=0.3,
    hilltop_slope=0.3,
)
#: Image matching makes a low house look like a mound. Steep banks are given up to be rid of them.
SMEARED = replace(
    SURFACE,
    roughness=0.3,
    smooth_slope=0.1,
    steepest_slope=0.2,
    narrow_bias=0.6,
    wide_bias=0.25,
    ground_bias=0.4,
    hilltop_slope=1.0,
    smeared=True,
)


def count_edges(heights: FloatArray) -> IntArray:
    """Count the samples, the edges between level surfaces along rows and columns, and the sharp ones among those."""
    edges = sharp = 0
    for lines in (heights, heights.T):
        steps = np.diff(lines, axis=1)
        row, col = np.nonzero(np.abs(steps[:, 2:-2]) > _LEAST_EDGE / 3)
        before, first, middle, last, after = (steps[row, col + shift] for shift in range(5))
        rise, middle = np.abs(first + middle + last), np.abs(middle)
        is_edge = (rise > _LEAST_EDGE) & (middle >= np.abs(first)) & (middle > np.abs(last))
        is_edge &= np.abs(before) + np.abs(after) < rise / 2
        edges += np.count_nonzero(is_edge)
        sharp += np.count_nonzero(is_edge & (middle > _SHARP_STEP * rise))
    return np.array([np.count_nonzero(~np.isnan(heights)), edges, sharp])


def walls_are_smeared(samples: int, edges: int, sharp: int) -> bool:
    """Whether the sum of `count_edges` over a survey shows the ramps that image matching makes of walls."""
    return edges >= max(_FEWEST_EDGES, _LEAST_EDGE_SHARE * samples) and sharp < _SHARP_SHARE * edges
