"""Telling the user when the data cannot support a good map of buildings."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..language import tr
from ..stages.land_cover import Cover
from ..tiling.job import Job

_MOST_DOUBT = 0.25  # the area that the network expects to have wrong, as a share of the roofs
_LEAST_AREA = 500.0  # square metres of roof, under which a few doubtful sheds would be most of it
_MANY_TREES = 0.25  # foliage as a share of the roofs


def warn_of_doubt(job: Job, cover: Cover, is_smeared: bool, has_colour: bool) -> None:
    """Warn if the network is unsure of much of the roofs, or has only smeared heights to tell them from trees by."""
    parts = job.gather("doubt", _areas, probability=cover.confidence, vegetation=cover.vegetation)
    roofs, doubt, foliage = np.sum(parts, axis=0)
    if roofs < _LEAST_AREA:
        return
    if is_smeared and not has_colour and foliage > _MANY_TREES * roofs:
        text = tr(
            "Image matching makes crowns as smooth as roofs, so trees may be mapped as buildings here, or merge with "
            "them. Give an orthoimage as IMAGE, and check the buildings of low confidence."
        )
        job.progress.assume(text, warn=True)
    elif doubt > _MOST_DOUBT * roofs:
        text = tr(
            "This survey shows roofs poorly: about {share:.0f} % of the built area is in doubt. Check the buildings of "
            "low confidence, or teach Rooftree this kind of survey with “Train classifier”.",
            share=100 * doubt / roofs,
        )
        job.progress.assume(text, warn=True)


def _areas(cell: float, probability: FloatArray, vegetation: BoolArray) -> FloatArray:
    likely = probability[probability > 0]
    sums = likely.sum(dtype=float), np.minimum(likely, 1 - likely).sum(dtype=float), np.count_nonzero(vegetation)
    return np.array(sums) * cell**2
