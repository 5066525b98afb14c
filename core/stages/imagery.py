"""Stages on an image: indices, masks of vegetation and shadow, and segments."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..errors import InputError
from ..grid import Grid
from ..imagery.indices import Bands, SpectralIndex, best_vegetation_index, tree_colours, vegetation_index
from ..imagery.segmentation import segment
from ..imagery.shadows import ShadowModel, colour_histogram
from ..imagery.vegetation import SPECKLE, index_histogram, vegetation_mask, vegetation_threshold
from ..io.images import ImageSource
from ..io.rasters import RasterSource
from ..language import tr
from ..tiling.job import Job
from ..tiling.layers import Layer, derive
from ..tiling.segments import join_segments

FINEST_PIXEL = 0.2  # metres: a finer image shows tiles and twigs, and no more of an outline
_CELL_DECIMALS = 3  # a reprojected image has cells of no round size


def finest_cell(heights: RasterSource | None, image: ImageSource | RasterSource | None) -> float | None:
    """The finer cell size of the two, for a job on the first that is given; None if that is its own."""
    sources = [source for source in (heights, image) if source is not None]
    if not sources[0].grid.bounds.intersects(sources[-1].grid.bounds):
        text = tr(
            "{image} does not overlap {heights}. Check that both have the right CRS.",
            image=sources[-1].path,
            heights=sources[0].path,
        )
        raise InputError(text)
    finest = round(min(source.grid.cell for source in sources), _CELL_DECIMALS)
    cell = max(finest, FINEST_PIXEL)
    return None if math.isclose(cell, sources[0].grid.cell, rel_tol=1e-3) else cell


def index_layer(job: Job, image: ImageSource, index: SpectralIndex | None = None) -> Layer[FloatArray]:
    """One spectral index of the image: by default, the best for vegetation."""
    index = index or best_vegetation_index(image.bands)
    index.check(image.bands)
    job.progress.assume(tr("The index is {name}.", name=index.name))
    return job.rasterise("index", index.of, bands=image)


def tree_colour_layer(job: Job, image: Layer[Bands]) -> Layer[Bands]:
    """The three tree colours, as named bands."""
    return job.rasterise("tree-colours", _tree_colours, bands=image)


def histogram_threshold(job: Job, index: Layer[FloatArray]) -> float:
    """The value of a vegetation index at which leaves begin, from the whole survey's histogram."""
    return vegetation_threshold(np.sum(job.gather("index-histogram", index_histogram, index=index), axis=0))


def find_threshold(job: Job, index: Layer[FloatArray]) -> float:
    """`histogram_threshold`, logged."""
    threshold = histogram_threshold(job, index)
    job.progress.assume(tr("A vegetation index above {value:.2f} is taken as vegetation.", value=threshold))
    return threshold


def mask_vegetation(
    job: Job, image: Layer[Bands] | None, threshold: float | None, trees: Layer[BoolArray] | None = None
) -> Layer[FloatArray]:
    """1 where the image is green or the mask `trees` is set, 0 elsewhere, and NaN where there is neither."""
    greenness = None
    if image is not None:
        index = derive(vegetation_index, bands=image)
        greenness = derive(
            _excess, index=index, threshold=find_threshold(job, index) if threshold is None else threshold
        )
    return job.rasterise("vegetation-mask", vegetation_mask, halo=5 * SPECKLE, greenness=greenness, trees=trees)


def mask_shadow(job: Job, image: Layer[Bands], clusters: int) -> Layer[BoolArray]:
    """True in shadow. The clusters are those of the whole image."""
    model = ShadowModel.fit(np.sum(job.gather("colours", colour_histogram, bands=image), axis=0), clusters)
    if not model.has_shadow:
        job.progress.assume(tr("No part of the image is dark enough to be shadow."))
    return job.rasterise("shadow", model.find, bands=image)


def segment_jointly(
    job: Job, image: Layer[Bands] | None, surface: Layer[FloatArray] | None, scale: float
) -> Layer[IntArray]:
    """Segments of like colour and unbroken height. `scale` is in metres, and larger gives fewer."""
    return join_segments(job, "segments", derive(_segment, bands=image, surface=surface, scale=scale))


def _tree_colours(bands: Bands) -> Bands:
    names = ("green_infrared", "ndvi") if "nir" in bands else ("green_blue", "green_leaf")
    return dict(zip(("red_green", *names), tree_colours(bands)))


def _excess(index: FloatArray, threshold: float) -> FloatArray:
    return index - threshold


def _segment(grid: Grid, bands: Bands | None, surface: FloatArray | None, scale: float) -> IntArray:
    return segment(grid.shape, bands or {}, surface, grid.cell, scale)
