"""Run as a program, this compiles the main job's kernels into their cache, so that a first map need not wait."""

from __future__ import annotations

import os
import warnings
from pathlib import Path

from .api.main import delineate, delineate_surface
from .simulation.survey import SimulatedSurvey
from .tiling.options import JobOptions
from .tiling.scratch import Scratch
from .workflows.settings import LAYERS, LAYERS_3D


def warm_up(folder: Path) -> None:
    """Map the simulated survey in each way that has kernels of its own, the most usual first."""
    survey, options = SimulatedSurvey(), JobOptions(threads=1)
    survey.write_cloud(cloud := folder / "sample.laz", 6.0)
    delineate(cloud, layers=(*LAYERS, *LAYERS_3D), options=options)
    survey.write_surface(surface := folder / "dsm.tif")
    survey.write_image(image := folder / "image.tif", 0.5)
    delineate_surface(surface, image=image, layers=(*LAYERS, *LAYERS_3D), options=options)


if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(10)
    warnings.simplefilter("ignore")
    scratch = Scratch()
    try:
        warm_up(scratch.folder)
    finally:
        scratch.remove()
