"""Something to try the API on."""

from __future__ import annotations

from pathlib import Path

from ..io.vectors import write_layers
from ..simulation.survey import SimulatedSurvey
from ..workflows.choices import within


def create_sample_data(folder: Path | str = ".", *, density: float = 12.0, seed: int = 0) -> list[Path]:
    """Write a simulated survey of 160 by 120 m, on which the examples of all the functions run.

    A simulation is tidier than a real survey: results on it say nothing about accuracy.

    Args:
        folder: Where the files go. Those of the same names are replaced.
        density: Pulses per square metre.
        seed: Another number gives another neighbourhood.

    Returns:
        The paths of sample.laz, sample_image.tif, sample_dsm.tif and sample_dtm.tif, of the exact truth in
        sample_buildings.gpkg and sample_trees.gpkg, and of sample_later.laz, which shows the place some years on.

    Example:
        >>> rooftree.create_sample_data("sparse", density=1)[0].name
        'sample.laz'
    """
    density, seed = within("density", density, 0.1, 200), int(within("seed", seed, 0))
    survey = SimulatedSurvey(seed)
    endings = (".laz", "_image.tif", "_dsm.tif", "_dtm.tif", "_buildings.gpkg", "_trees.gpkg", "_later.laz")
    cloud, image, dsm, dtm, buildings, trees, later = paths = [
        Path(folder).expanduser() / f"sample{ending}" for ending in endings
    ]
    survey.write_cloud(cloud, density)
    survey.write_image(image)
    survey.write_surface(dsm)
    survey.write_terrain(dtm)
    write_layers(buildings, {"buildings": survey.buildings}, survey.frame)
    write_layers(trees, {"trees": survey.trees}, survey.frame)
    SimulatedSurvey(seed, later=True).write_cloud(later, density)
    return paths
