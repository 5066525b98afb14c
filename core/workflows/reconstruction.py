"""The city in 3D from a user's own footprints."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Geometries
from ..batches import Batches
from ..io.frame import Frame
from ..table import Table
from .city import model_footprints
from .cover import classify_cover
from .footprints import measure_footprints, single_footprints
from .results import ModelLayers
from .site import Site
from .trees import find_trees


@dataclass(frozen=True, repr=False)
class Reconstruction(ModelLayers):
    """A mapping from "buildings_3d", "roofs" and "tree_tops" to their `Features`, in the survey's CRS.

    Attributes:
        assumptions: All that was decided for you.
        warnings: What you should not miss of that.

    Example:
        >>> city = rooftree.reconstruct_buildings("sample_buildings.gpkg", "sample_dsm.tif")
        >>> city.write_city_model("own.city.json").name
        'own.city.json'
    """

    frame: Frame
    layers: Mapping[str, Table]
    assumptions: Sequence[str] = ()
    warnings: Sequence[str] = ()

    def __repr__(self) -> str:
        return f"<Reconstruction: {self._counts}>"


def reconstruct(site: Site, footprints: Geometries, with_trees: bool) -> dict[str, Table]:
    """The tables of a `Reconstruction` in metres. Solids and roofs have the `row` of the footprint that they are on."""
    progress = site.job.progress
    parts, row = single_footprints(footprints, progress)
    with progress.part(0.4):
        cover = classify_cover(site)
    with progress.part(0.1):
        buildings = measure_footprints(site, parts, cover)
    with progress.part(0.7):
        solids, roofs = (layer.whole() for layer in model_footprints(site, cover, Batches.of(buildings.with_ids())))
    solids = solids.without_columns("id").with_columns(row=row, building=np.arange(len(row)) + 1)
    found = {"buildings_3d": solids, "roofs": roofs.with_columns(row=row[roofs["building"].astype(int) - 1])}
    return found | {"tree_tops": find_trees(site, cover).tops.whole()} if with_trees else found
