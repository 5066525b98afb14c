"""One way of giving a site to the plugin, and the run itself. QGIS must have been started."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import laspy
import numpy as np
import shapely

from . import inputs
from .published_models import as_published_model
from .sites import EvaluationError, Site, read_heights, read_polygons
from .solids import Solid, read_solids


@dataclass(frozen=True)
class Trial:
    surface: bool = False  #: give a DSM in place of the points
    image: bool = False  #: give the site's orthoimage too
    thin: float | None = None  #: thin the points to this many a square metre
    published_model: bool = False  #: run the paper's model for that input in place of the main job
    settings: tuple[tuple[str, str], ...] = ()  #: further parameters of the algorithm

    def setting(self, **parameters: object) -> Trial:
        return replace(self, settings=(*self.settings, *((name, str(value)) for name, value in parameters.items())))

    def run(self, algorithm: str, parameters: dict[str, str]) -> None:
        import processing
        from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

        values = parameters | dict(self.settings)
        for name, given in as_published_model(algorithm, values) if self.published_model else [(algorithm, values)]:
            tool = QgsApplication.processingRegistry().algorithmById(name)
            if unknown := [key for key in given if not tool.parameterDefinition(key)]:  # QGIS would ignore them
                raise EvaluationError(f"{name} has no parameter {', '.join(unknown)}.")
            try:
                processing.run(name, given, context=QgsProcessingContext(), feedback=QgsProcessingFeedback())
            except QgsProcessingException as error:
                raise EvaluationError(f"{name} failed: {error}") from error

    def delineate(self, site: Site, clouds: list[laspy.LasData], *outputs: str) -> list[np.ndarray]:
        """Run the main job on the site without its labels, and return the polygons of each output."""
        with tempfile.TemporaryDirectory() as folder:
            paths = {name: Path(folder, f"{name.lower()}.gpkg") for name in outputs}
            self._run_main_job(site, clouds, Path(folder), paths)
            layers = [read_polygons(path) for path in paths.values()]
        for name, polygons in zip(outputs, layers):
            if not shapely.is_valid(polygons).all():
                raise EvaluationError(f"{name} of {site.name} holds invalid polygons.")
        return layers

    def city_model(self, site: Site, clouds: list[laspy.LasData]) -> list[Solid]:
        """Likewise, for the solids of its city model."""
        with tempfile.TemporaryDirectory() as folder:
            self._run_main_job(site, clouds, Path(folder), {"CITY_MODEL": (path := Path(folder, "model.city.json"))})
            return read_solids(path)

    def _run_main_job(self, site: Site, clouds: list[laspy.LasData], folder: Path, outputs: dict[str, Path]) -> None:
        parameters = self.write_inputs(site, clouds, folder)
        algorithm = "rooftree:delineatesurface" if "DSM" in parameters else "rooftree:delineate"
        self.run(algorithm, parameters | {name: str(path) for name, path in outputs.items()})

    def terrain(self, site: Site, clouds: list[laspy.LasData], x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Make the site's terrain model without its labels, and return its heights at `x` and `y`, or NaN."""
        with tempfile.TemporaryDirectory() as folder:
            parameters, path = self.write_inputs(site, clouds, Path(folder)), Path(folder, "terrain.tif")
            algorithm = "rooftree:terrainfromsurface" if "DSM" in parameters else "rooftree:terrainmodel"
            self.run(algorithm, parameters | {"OUTPUT": str(path)})
            return read_heights(path, x, y)

    def write_inputs(self, site: Site, clouds: list[laspy.LasData], folder: Path) -> dict[str, str]:
        """Write what the plugin may see into `folder`, and return it as the main job's parameters."""
        if site.dsm:
            parameters = {"DSM": str(site.folder / site.dsm)}
        elif self.surface:
            parameters = {"DSM": str(inputs.write_dsm(site, clouds, folder / "dsm.tif"))}
        else:
            parameters = {"INPUT": str(inputs.write_survey(site, clouds, self.thin, folder / "tiles"))}
        if self.image:
            if not site.image:
                raise EvaluationError(f"{site.name} of the suite {site.suite} has no image.")
            parameters |= {"IMAGE": str(inputs.write_image(site, folder / "image.tif")), "IMAGE_BANDS": site.bands}
        return parameters
