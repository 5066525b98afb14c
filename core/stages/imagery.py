"""Stages that need only an image: indices, a vegetation mask and a shadow mask."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ..arrays import Array, FloatArray, IntArray
from ..errors import InputError
from ..grid import Grid
from ..imagery.indices import Bands, SpectralIndex, best_vegetation_index, tree_colours, vegetation_index
from ..imagery.shadows import ShadowModel, colour_histogram
from ..imagery.vegetation import SPECKLE, index_histogram, vegetation_mask, vegetation_threshold
from ..io.images import ImageSource
from ..io.rasters import RasterSource
from ..language import tr
from ..tiling.job import Job
from ..tiling.layers import Derived, Layer
from ..workflows.cover import cover_from_surface
from ..workflows.terrain import terrain_from_surface

FINEST_PIXEL = 0.2  # metres: a finer image shows tiles and twigs, and no more of an outline
_CELL_DECIMALS = 3  # a reprojected image has cells of no round size
_CLASSIFIER_CELL = 0.5


def use_finest(job: Job, heights: RasterSource | None, image: ImageSource | RasterSource | None) -> None:
    """Work on the finer cells of the two, over the area of `heights` if it is given."""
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
    job.use_raster(sources[0], None if math.isclose(cell, sources[0].grid.cell, rel_tol=1e-3) else cell)


def index_layer(job: Job, image: ImageSource, index: SpectralIndex | None = None) -> Layer:
    """One spectral index of the image: by default, the best for vegetation."""
    index = index or best_vegetation_index(image.bands)
    index.check(image.bands)
    job.progress.assume(tr("The index is {name}.", name=index.name))
    return job.rasterise("index", partial(_apply, index.formula), image)


def tree_colour_layer(job: Job, image: Layer) -> Layer:
    """The three tree colours, as named bands."""
    return job.rasterise("tree-colours", _tree_colours, image)


def histogram_threshold(job: Job, index: Layer) -> float:
    """The value of a vegetation index at which leaves begin, from the whole survey's histogram."""
    return vegetation_threshold(np.sum(job.gather("index-histogram", _histogram, index), axis=0))


def find_threshold(job: Job, index: Layer) -> float:
    """`histogram_threshold`, logged."""
    threshold = histogram_threshold(job, index)
    job.progress.assume(tr("A vegetation index above {value:.2f} is taken as vegetation.", value=threshold))
    return threshold


def vegetation_by_shape(job: Job, surface: RasterSource, terrain: Layer | None) -> Layer:
    """A mask of the trees that the trained classifier finds in a surface model. It sets the job's grid."""
    job.use_raster(surface, max(surface.grid.cell, _CLASSIFIER_CELL))
    return cover_from_surface(job, surface, terrain or terrain_from_surface(job, surface)).vegetation


def mask_vegetation(job: Job, image: Layer | None, threshold: float | None, trees: Layer | None = None) -> Layer:
    """1 where the image is green or the mask `trees` is set, 0 elsewhere, and NaN where there is neither."""
    greenness = None
    if image is not None:
        index = Derived(vegetation_index, image)
        greenness = Derived(partial(np.add, -(find_threshold(job, index) if threshold is None else threshold)), index)
    return job.rasterise("vegetation-mask", vegetation_mask, greenness, trees, halo=5 * SPECKLE)


def mask_shadow(job: Job, image: Layer, clusters: int) -> Layer:
    """True in shadow. The clusters are those of the whole image."""
    model = ShadowModel.fit(np.sum(job.gather("colours", _colour_histogram, image), axis=0), clusters)
    if not model.has_shadow:
        job.progress.assume(tr("No part of the image is dark enough to be shadow."))
    return job.rasterise("shadow", partial(_apply, model.find), image)


def _apply(formula: Callable[[Bands], Array], grid: Grid, bands: Bands) -> Array:
    return formula(bands)


def _tree_colours(grid: Grid, bands: Bands) -> dict[str, FloatArray]:
    names = ("green_infrared", "ndvi") if "nir" in bands else ("green_blue", "green_leaf")
    return dict(zip(("red_green", *names), tree_colours(bands)))


def _histogram(tile: Grid, grid: Grid, index: FloatArray) -> IntArray:
    return index_histogram(index)


def _colour_histogram(tile: Grid, grid: Grid, bands: Bands) -> IntArray:
    return colour_histogram(bands)
