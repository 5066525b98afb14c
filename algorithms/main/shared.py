"""What the two main jobs have in common."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsProcessing

from ...core.language import tr
from ...core.workflows.settings import CELL_SIZES, CITY_LAYERS, LAYERS, LAYERS_3D, Method, Settings
from ..buildings.city_outputs import BUILDINGS_3D, CITY_MODEL, ROOFS
from ..buildings.fields import BUILDING_FIELDS, REGISTER_FIELDS
from ..framework import common
from ..framework.inputs import File, Vector
from ..framework.outputs import Field, PageOutput, VectorOutput
from ..framework.parameters import Choice, FieldName, Switch, Text
from ..framework.run import Run
from ..trees.fields import TREE_FIELDS

if TYPE_CHECKING:
    from ...core.io.frame import Frame
    from ...core.io.rasters import RasterSource
    from ...core.io.survey import Survey
    from ...core.workflows.delineate import Request

IMAGE = replace(
    common.IMAGE,
    help=tr("An RGB, RGB and near-infrared, or false-colour image in any CRS. It helps to tell roofs from foliage."),
    optional=True,
)
PARCELS = Vector(
    "PARCELS",
    tr("Parcels"),
    tr("Blocks are cut along these, into one house for each parcel. Its id goes into the field parcel."),
    optional=True,
)
ADDRESSES = Vector(
    "ADDRESSES",
    tr("Address points"),
    tr("Each point on a roof, or within 3 m of one, gets a house of its own. Its id goes into the field address."),
    geometry=("point",),
    optional=True,
)
_ID_HELP = tr("Left empty, it is the field named id, or else the feature's number.")
PARCEL_ID = FieldName(
    "PARCEL_ID", tr("Field with the parcel's id"), _ID_HELP, layer="PARCELS", optional=True, advanced=True
)
ADDRESS_ID = FieldName(
    "ADDRESS_ID", tr("Field with the address"), _ID_HELP, layer="ADDRESSES", optional=True, advanced=True
)
SEPARATE = Switch(
    "SEPARATE",
    tr("Separate attached houses"),
    tr("Give each house of a terrace or block its own footprint. Houses of one block share a block_id."),
    default=True,
)
REGULARISE = Switch(
    "REGULARISE",
    tr("Regular outlines"),
    tr("Draw walls straight and square, and vegetation smooth. Without it, outlines follow the raster's cells."),
    default=True,
)
METHOD = Choice(
    "METHOD",
    tr("Method"),
    tr(
        "How buildings are told from vegetation. The trained classifier is the most accurate. The decision tree runs "
        "as published: it uses no image, and neither separates houses nor regularises outlines."
    ),
    [method.title for method in Method],
    advanced=True,
)
CLASSIFIER = File(
    "CLASSIFIER",
    tr("Classifier"),
    tr("A file made by Train classifier, to use in place of the built-in one."),
    optional=True,
    advanced=True,
)
CELL_SIZE = replace(common.CELL_SIZE, minimum=CELL_SIZES[0], maximum=CELL_SIZES[1], advanced=True)
SCHEDULER = Text(
    "SCHEDULER",
    tr("Dask scheduler"),
    tr(
        "The address of a Dask scheduler that you trust, such as tcp://10.0.0.5:8786, whose workers then do the tiles. "
        "They must see the inputs and the work folder under the same paths."
    ),
    optional=True,
    advanced=True,
)

VEGETATION_FIELDS = (
    Field("id", tr("ID"), int, "number"),
    Field("area", tr("Area (m²)"), on_edit="area"),
    Field("mean_h", tr("Mean height (m)")),
    Field("height", tr("Top height (m)")),
)
BUILDINGS = VectorOutput(
    "BUILDINGS",
    tr("Buildings"),
    tr("A footprint for each house, with courtyards as holes, its measurements and a confidence from 0 to 1."),
    fields=BUILDING_FIELDS,
    style="buildings",
    optional=True,
)
VEGETATION = VectorOutput(
    "VEGETATION",
    tr("Vegetation"),
    tr("The areas covered by foliage at least 2 m above the ground."),
    fields=VEGETATION_FIELDS,
    style="vegetation",
    optional=True,
)
TREES = VectorOutput(
    "TREES", tr("Trees"), tr("The crown of each tree."), fields=TREE_FIELDS, style="trees", optional=True
)
TREE_TOPS = VectorOutput(
    "TREE_TOPS",
    tr("Tree tops"),
    tr("The top of each tree, with the same id and fields as its crown."),
    "point",
    TREE_FIELDS,
    "tree_tops",
    optional=True,
)
TREES_3D = VectorOutput(
    "TREES_3D",
    tr("Trees in 3D"),
    tr("A trunk and a crown for each tree at its true elevation, for the 3D view."),
    "solid",
    TREE_FIELDS,
    "tree_solids",
    optional=True,
    on_request=True,
)
REPORT = PageOutput(
    "REPORT",
    tr("Report"),
    tr("One HTML page with a map, counts, heights, the settings used and every assumption made."),
    optional=True,
)

SUPPORT = (
    IMAGE,
    common.IMAGE_BANDS,
    common.DTM,
    PARCELS,
    ADDRESSES,
    common.CRS,
    common.EXTENT,
    common.AREA,
    SEPARATE,
    REGULARISE,
)
TUNING = (PARCEL_ID, ADDRESS_ID, CLASSIFIER, CELL_SIZE, *common.TILING, SCHEDULER, common.WORK_FOLDER)
RESULTS = (BUILDINGS, VEGETATION, TREES, TREE_TOPS, REPORT, CITY_MODEL, BUILDINGS_3D, ROOFS, TREES_3D)

_OUTPUT_OF = dict(zip((*LAYERS, *LAYERS_3D), (BUILDINGS, VEGETATION, TREES, TREE_TOPS, BUILDINGS_3D, ROOFS, TREES_3D)))


def read_request(run: Run, frame: Frame, use_ground_class: bool = False, skip_unreadable: bool = False) -> Request:
    from ...core.buildings.registers import Registers
    from ...core.workflows.delineate import Request

    if not any(run.is_given(result) for result in RESULTS):
        run.values.update({_OUTPUT_OF[name].name: QgsProcessing.TEMPORARY_OUTPUT for name in LAYERS})
    settings = Settings(
        Method(run[METHOD]), run[CLASSIFIER], run[CELL_SIZE], use_ground_class, run[SEPARATE], run[REGULARISE]
    )
    options = run.job_options(
        frame, scheduler=run[SCHEDULER], work_folder=run[common.WORK_FOLDER], skip_unreadable=skip_unreadable
    )
    layers = [name for name, output in _OUTPUT_OF.items() if run.is_given(output)]
    layers += [*(LAYERS if run.is_given(REPORT) else ()), *(CITY_LAYERS if run.is_given(CITY_MODEL) else ())]
    parcels, addresses = (
        run.features(layer, frame, run.surroundings()).named(run[field]) if run.is_given(layer) else None
        for layer, field in ((PARCELS, PARCEL_ID), (ADDRESSES, ADDRESS_ID))
    )
    image, dtm = run.image(IMAGE, frame), run.raster(common.DTM, frame)
    return Request(image, dtm, settings, options, layers, Registers.of(parcels, addresses))


def map_survey(run: Run, survey: Survey | RasterSource, request: Request) -> None:
    from ...core.workflows.delineate import delineating

    with delineating(survey, request, run.progress) as found:
        registered = [field for field in REGISTER_FIELDS if field.name in request.registers.columns]
        for name, layer in found.layers.items():
            output = _OUTPUT_OF[name]
            if output in (BUILDINGS, BUILDINGS_3D):
                output = replace(output, fields=(*output.fields, *registered))
            run.write_layer(output, layer, found.frame)
            run.progress.show_message(f"{output.label}: {layer.count}")
        if run[CITY_MODEL]:
            found.write_city_model(run[CITY_MODEL], run.progress)
        if run[REPORT]:
            found.write_report(run[REPORT])
    stages = "; ".join(f"{stage} {seconds:.1f}" for stage, seconds in found.seconds.items())
    run.progress.show_detail(tr("Seconds per stage: {stages}", stages=stages))
    run.progress.show_fraction(1.0)
