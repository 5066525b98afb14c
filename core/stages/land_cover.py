"""What every way of telling buildings from vegetation gives."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import BoolArray, FloatArray, Heights
from ..tiling.layers import Layer


@dataclass(frozen=True)
class Cover:
    """Layers on the job's grid. Heights are NaN where nothing was surveyed."""

    building: Layer[BoolArray]  #: the cell holds a piece of roof
    vegetation: Layer[BoolArray]  #: it holds foliage at least 2 m up; true with `building` where a crown is over a roof
    confidence: Layer[FloatArray]  #: the probability of building
    roof: Layer[Heights]  #: of the solid surface, with crowns removed
    canopy: Layer[Heights]  #: of the highest foliage, without noise and wires; 0 where there is none
    surface: Layer[Heights]  #: of the top
    foliage_probability: Layer[FloatArray] | None = None  #: from a method that knows it
    partings: Layer[FloatArray] | None = None  #: the evidence that two houses meet, if the cover is the network's
