from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.errors import SettingError
from ...core.language import tr
from ..framework import common
from ..framework.base import Algorithm
from ..framework.inputs import Vector
from ..framework.outputs import FileOutput, NumberOutput
from ..framework.run import Run
from ..main import shared as main
from .shared import DSM, SOURCES, open_site

if TYPE_CHECKING:
    from ...core.workflows.cover_training import Trained

BUILDINGS = Vector(
    "BUILDINGS",
    tr("Known buildings"),
    tr(
        "Polygons of every building in the training area. A cadastre, with a polygon for each attached house, teaches "
        "party walls too. Without any polygons, the points' own classes are used."
    ),
    optional=True,
)
VEGETATION = Vector(
    "VEGETATION",
    tr("Known vegetation"),
    tr("Polygons of all the trees in the training area."),
    optional=True,
)
AREA = Vector(
    "AREA",
    tr("Training area"),
    tr("Where the polygons are complete. Left empty, it is the convex hull around them, with a margin of 10 m."),
    optional=True,
)
CLASSIFIER = replace(
    main.CLASSIFIER,
    label=tr("Classifier to start from"),
    help=tr("An earlier result of this algorithm, to teach it another tile. Left empty, it is the built-in one."),
)
OUTPUT = FileOutput(
    "OUTPUT",
    tr("Trained classifier"),
    tr("A file for the Classifier setting of the other algorithms."),
    file_filter=f"{tr('Classifiers')} (*.json)",
)
QUALITIES = (
    NumberOutput("BUILDING_QUALITY", tr("Building quality (%)"), tr("On blocks that were set aside for a test.")),
    NumberOutput("VEGETATION_QUALITY", tr("Vegetation quality (%)"), tr("On blocks that were set aside for a test.")),
    NumberOutput("PARTY_WALL_QUALITY", tr("Party wall quality (%)"), tr("On blocks that were set aside for a test.")),
)


class TrainClassifier(Algorithm):
    key = "trainclassifier"
    title = tr("Train classifier")
    keywords = tr("train,learn,machine learning,model,samples,fine-tune")
    manual = tr(
        "Teaches the classifier your own town and scanner, from a classified point cloud or from polygons.\n"
        "It starts from the built-in network and trains it a little further, so a few hectares are enough. "
        "Train on a point cloud to classify point clouds, and on a surface model to classify those.\n"
        "A trial run sets a quarter of the area aside, and the log gives the quality there before and after training."
    )
    parameters = (*SOURCES, BUILDINGS, VEGETATION, AREA, common.EXTENT, CLASSIFIER, *common.TILING, OUTPUT, *QUALITIES)

    def execute(self, run: Run) -> None:
        from ...core.cover.classifier_file import read_classifier, write_classifier
        from ...core.workflows.cover import classifier_input
        from ...core.workflows.cover_training import fine_tune, truth_from_classes, truth_from_polygons

        by_polygons = run.is_given(BUILDINGS) or run.is_given(VEGETATION)
        if not by_polygons and (run.is_given(DSM) or run.is_given(AREA)):
            raise SettingError(tr("A surface model or a training area needs polygons of buildings or vegetation."))
        classifier = read_classifier(run[CLASSIFIER])
        with open_site(run, labels=True) as site:
            source, frame = classifier_input(site), site.job.frame
            if by_polygons:
                layers = (BUILDINGS, VEGETATION, AREA)
                shapes = (run.features(layer, frame).geometry if run.is_given(layer) else None for layer in layers)
                truth = truth_from_polygons(source, *shapes)
            else:
                truth = truth_from_classes(site, source)
            trained = fine_tune(source, truth, classifier)
        write_classifier(trained.network, run[OUTPUT])
        _report(run, trained)


def _report(run: Run, trained: Trained) -> None:
    run.progress.show_message(tr("The classifier learnt from {count} cells.", count=trained.examples))
    for output, before, after in zip(QUALITIES, trained.quality_before, trained.quality_after):
        run.results[output.name] = None if math.isnan(after) else float(after)
        if not math.isnan(after):
            text = tr(
                "{measure}: {before:.1f} before training, and {after:.1f} after.",
                measure=output.label,
                before=before,
                after=after,
            )
            run.progress.show_message(text)
