"""The pictures that are maps. Each function is named after its page."""

from __future__ import annotations

from matplotlib.figure import Figure

from ...core.report import colours
from ...core.report.colours import BUILDING, FEATURE_RAMP, HEIGHT_RAMP, PROBABILITY_RAMP, TREE, TREE_RAMP
from ..evaluation.sites import read_column, read_polygons
from .panels import panels
from .sample import Sample, view

_WHOLE, _TERRACES, _GARDENS = view(0, 0, 160, 120), view(5, 62, 80, 118), view(2, 1, 92, 55.5)
_COVER = {"building": BUILDING, "vegetation": TREE}
_ROOF = colours.BUILDING_RAMP[0]
_FADED = 0.35  # the opacity of the image under a result
_SPARSE = 0.3  # pulses a square metre, as in Muller, Kim and Kelvin's survey


def classifier(sample: Sample) -> Figure:
    outputs = dict.fromkeys(("OUTPUT", "PROBABILITY", "VEGETATION_PROBABILITY"), ".tif")
    cover, building, vegetation = sample.run("landcover", outputs, INPUT=sample.cloud)
    figure, (left, middle, right) = panels(
        _GARDENS, "Probability of building", "Probability of vegetation", "Land cover"
    )
    left.raster(building, PROBABILITY_RAMP, 0, 1)
    middle.raster(vegetation, (PROBABILITY_RAMP[0], *TREE_RAMP), 0, 1)
    right.image(sample.image, _FADED)
    right.classes(cover, {**_COVER, "both": colours.SERIES[3]})
    return figure


def buildings(sample: Sample) -> Figure:
    figure, row = panels(_TERRACES, "Traced from the cells", "Regular outlines", "Separate houses")
    for panel, (regular, separate) in zip(row, ((False, False), (True, False), (True, True))):
        found = sample.layer("delineate", "BUILDINGS", INPUT=sample.cloud, REGULARISE=regular, SEPARATE=separate)
        panel.image(sample.image, _FADED)
        panel.polygons(read_polygons(found), _ROOF)
    return figure


def trees(sample: Sample) -> Figure:
    crowns, tops = sample.run("delineate", {"TREES": ".gpkg", "TREE_TOPS": ".gpkg"}, INPUT=sample.cloud)
    figure, (left, right) = panels(_GARDENS, "Canopy height model", "Crowns and tops")
    left.raster(sample.raster("pitfreecanopy", INPUT=sample.cloud), HEIGHT_RAMP, 0, 20, "m")
    right.image(sample.image)
    right.polygons(read_polygons(crowns), edge="white", linewidth=1.5)
    right.points(read_polygons(tops), "white")
    return figure


def decision_tree(sample: Sample) -> Figure:
    ratio, roughness, width = (
        sample.raster(tool, INPUT=sample.cloud) for tool in ("echoratio", "roughness", "echowidth")
    )
    cover = sample.raster("decisiontree", NDSM=sample.heights, ECHO_RATIO=ratio, ROUGHNESS=roughness, ECHO_WIDTH=width)
    figure, row = panels(view(4, 3, 56, 55.5), "Echo ratio", "Roughness", "Echo width", "Classes, before cleaning")
    row[0].raster(ratio, FEATURE_RAMP, 0, 100, "%")
    row[1].raster(roughness, FEATURE_RAMP, 0, 1, "m")
    row[2].raster(width, FEATURE_RAMP, 4, 7, "ns")
    row[3].classes(cover, _COVER)
    return figure


def dense_houses(sample: Sample) -> Figure:
    vegetation = sample.raster("vegetationmask", IMAGE=sample.image, DSM=sample.dsm, DTM=sample.dtm)
    houses = sample.raster("isolatehouses", NDSM=sample.heights, VEGETATION=vegetation)
    domes = sample.raster("reshapedomes", HOUSES=houses)
    masks = sample.layer("housemasks", HOUSES=houses, MARKERS=sample.raster("housemarkers", DOMES=domes))
    figure, (left, middle, right) = panels(_TERRACES, "House heights", "Domes", "Masks by watershed")
    left.raster(houses, HEIGHT_RAMP, 0, 12, "m")
    middle.raster(domes, HEIGHT_RAMP, 0, 12, "m")
    right.image(sample.image, _FADED)
    right.polygons(read_polygons(masks), _ROOF)
    return figure


def fusion(sample: Sample) -> Figure:
    (cloud,) = sample.run("createsampledata", {"POINTS": ".laz"}, DENSITY=_SPARSE)
    outputs = {"outlines:Buildings": ".gpkg", "ellipses:Trees": ".gpkg", "terrain:Terrain": ".tif"}
    outlines, ellipses, terrain = sample.run("lidarandimagery", outputs, INPUT=cloud, IMAGE=sample.image)
    heights = sample.raster("ndsm", DSM=sample.raster("surfacemodel", INPUT=cloud), DTM=terrain)
    figure, (left, middle, right) = panels(_GARDENS, "Heights, from sparse points", "NDVI", "Outlines and ellipses")
    left.raster(heights, HEIGHT_RAMP, 0, 20, "m")
    middle.raster(sample.raster("spectralindex", IMAGE=sample.image), colours.GREENNESS_RAMP, -0.6, 0.6)
    right.image(sample.image)
    right.polygons(read_polygons(outlines), edge=_ROOF, linewidth=1.5)
    right.polygons(read_polygons(ellipses), edge="white")
    return figure


def assessment(sample: Sample) -> Figure:
    blocks = sample.layer("delineate", "BUILDINGS", INPUT=sample.cloud, SEPARATE=False)
    figure, row = panels(_WHOLE, "Matched one to one", "Matched by cover")
    for matching, panel in enumerate(row):
        judged = sample.layer("assessaccuracy", INPUT=blocks, REFERENCE=sample.true_buildings, MATCHING=matching)
        shapes, statuses = read_polygons(judged), read_column(judged, "status")
        panel.polygons(shapes[statuses == "new"], edge=colours.MATCH_COLOURS["new"], linewidth=7)  # a rim that shows
        panel.polygons(shapes, [colours.MATCH_COLOURS[status] for status in statuses])
        panel.key(colours.MATCH_COLOURS)
    return figure


def change(sample: Sample) -> Figure:
    (later,) = sample.run("createsampledata", {"LATER_POINTS": ".laz"}, POINTS="TEMPORARY_OUTPUT")
    layers = sample.run("detectchange", {"BUILDINGS": ".gpkg", "TREES": ".gpkg"}, BEFORE=sample.cloud, AFTER=later)
    figure, row = panels(_WHOLE, "Buildings", "Trees")
    for panel, layer, palette in zip(row, layers, (colours.BUILDING_CHANGE_COLOURS, colours.TREE_CHANGE_COLOURS)):
        changes = read_column(layer, "change")
        panel.polygons(read_polygons(layer), [palette[one] for one in changes])
        panel.key({one: colour for one, colour in palette.items() if one in changes})
    return figure


def subsidence(sample: Sample) -> Figure:
    houses, crowns = sample.run("delineate", {"BUILDINGS": ".gpkg", "TREES": ".gpkg"}, INPUT=sample.cloud)
    outputs = {"OUTPUT": ".gpkg", "ZONES": ".gpkg"}
    screened, zones = sample.run("subsidencerisk", outputs, BUILDINGS=houses, TREES=crowns, HEIGHT_FIELD="height")
    figure, (left, right) = panels(_WHOLE, "Buildings and trees", "Zones of influence, and risk")
    left.polygons(read_polygons(houses), _ROOF)
    left.polygons(read_polygons(crowns), TREE)
    risks = read_column(screened, "risk")
    right.polygons(read_polygons(zones), TREE, TREE, alpha=0.2)
    right.polygons(read_polygons(screened), [colours.RISK_COLOURS[risk] for risk in risks])
    right.points(read_polygons(crowns), TREE_RAMP[-1])
    right.key({risk: colour for risk, colour in colours.RISK_COLOURS.items() if risk in risks})
    return figure
