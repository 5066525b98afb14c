"""The tables of docs/accuracy.md, in the page's order."""

from __future__ import annotations

from .markdown import Choice, Column, Table
from .sites import Site
from .split import held_out_part
from .trial import Trial

POINTS, DSM, IMAGE = Trial(), Trial(surface=True), Trial(image=True)
_SPARSE = 0.3  # points a square metre, as in Muller, Kim and Kelvin's survey
_TRACED = POINTS.setting(REGULARISE="false")
_DECISION_TREE = POINTS.setting(METHOD=1)
_FUSION_MODEL = Trial(image=True, published_model=True)
_HOUSES_MODEL = Trial(surface=True, published_model=True)


def _held_out(site: Site) -> bool:
    return held_out_part(site.name) is not None


def _densely_scanned(site: Site) -> bool:
    return site.name.startswith(("delft", "ign-770500", "zurich", "st-barth", "amsterdam", "fusa"))


def _in_delft(site: Site) -> bool:
    return site.name == "delft"


def _plots(forest: str = "", held_out: bool = False) -> Choice:
    return lambda site: site.name.startswith(forest) and not (held_out and site.tuned_on)


def _buildings(trial: Trial = POINTS) -> list[Column]:
    measures = ("completeness", "correctness", "quality")
    return [Column(f"Building {measure}", f"building_{measure}", trial) for measure in measures]


def _terrain(trial: Trial, suffix: str = "") -> list[Column]:
    return [
        Column(f"RMSE in m{suffix}", "rmse", trial, 2),
        Column(f"Ground missed{suffix}", "ground_missed", trial),
        Column(f"Roofs kept{suffix}", "roofs_kept", trial),
    ]


def _roofs(trial: Trial) -> list[Column]:
    return [
        Column("Valid solids", "valid", trial),
        Column("Blocks", "blocks", trial),
        Column("Median RMSE in m", "median_rmse", trial, 2),
        Column("Points within 0.3 m", "within_30cm", trial),
        Column("Median roof faces", "median_roof_faces", trial),
    ]


def _change(trial: Trial) -> list[Column]:
    return [
        Column("Changes to buildings", "buildings_changes", trial, 0),
        Column("Of those, found", "buildings_found", trial),
        Column("Built area falsely changed", "buildings_false", trial, 2),
        Column("Changes to trees", "trees_changes", trial, 0),
        Column("Found", "trees_found", trial),
        Column("Found as crowns", "trees_found_alone", trial),
        Column("Trees falsely changed", "trees_false", trial, 2),
    ]


_BY_USE: dict[str, Choice] = {
    "**Development sites**": lambda site: site.tuned_on,
    "**Held-out sites**": _plots(held_out=True),
}
_MEAN: dict[str, Choice] = {"**Mean**": lambda site: True}
_VEGETATION = Column("Vegetation quality", "vegetation_quality")
_QUALITIES = [Column("Building quality", "building_quality"), _VEGETATION]
_FROM_DSM = [
    Column("Building quality, DSM alone", "building_quality", DSM),
    Column("Vegetation quality, DSM alone", "vegetation_quality", DSM),
]
_WITH_AND_WITHOUT_IMAGE = [
    Column("All points", "building_quality"),
    Column("With the image", "building_quality", IMAGE),
    Column("0.3 points/m²", "building_quality", Trial(thin=_SPARSE)),
    Column("With the image", "building_quality", Trial(image=True, thin=_SPARSE)),
]
_HOUSES = [
    Column("Precision", "precision", decimals=2),
    Column("Recall", "recall", decimals=2),
    Column("F1", "f1", decimals=2),
    Column("Vertices a house", "vertices_per_house"),
    Column("Edges under 1 m a house", "jogs_per_house", decimals=2),
]

TABLES = {
    "held-out-towns": Table(
        ("towns",), [*_buildings(), _VEGETATION, *_FROM_DSM], _held_out, groups=_MEAN, held_out=True
    ),
    "held-out-sparse": Table(("sparse",), [*_buildings(), _VEGETATION], _held_out, groups=_MEAN, held_out=True),
    "held-out-surfaces": Table(("surfaces",), _buildings(), _held_out, held_out=True),
    "held-out-traps": Table(
        ("traps",),
        [Column("False buildings", "false_buildings", decimals=0), Column("Their area, m²", "false_area", decimals=0)],
        _held_out,
        held_out=True,
    ),
    "held-out-image": Table(("fusion",), _WITH_AND_WITHOUT_IMAGE, _held_out, held_out=True),
    "training-towns": Table(("towns",), [*_QUALITIES, *_FROM_DSM], groups=_MEAN),
    "houses": Table(
        ("houses",),
        _HOUSES,
        groups={"Both surveys of the canals": lambda site: "canals" in site.name, "**All houses**": lambda site: True},
        held_out=True,
    ),
    "houses-by-input": Table(
        ("houses",),
        [
            Column("DSM alone", "f1", DSM, 2),
            Column("4 points/m²", "f1", Trial(thin=4), 2),
            Column("`SEPARATE` off", "f1", POINTS.setting(SEPARATE="false"), 2),
        ],
        _in_delft,
        held_out=True,
    ),
    "outlines": Table(
        ("towns", "sparse"),
        [
            Column("Buildings, traced", "building_quality", _TRACED),
            Column("Regular", "building_quality"),
            Column("Vegetation, traced", "vegetation_quality", _TRACED),
            Column("Smooth", "vegetation_quality"),
        ],
        _held_out,
        each_site=False,
        groups={"Towns": lambda site: site.suite == "towns", "Sparse surveys": lambda site: site.suite != "towns"},
        held_out=True,
    ),
    "roofs": Table(("roofs",), _roofs(POINTS), groups=_MEAN),
    "roofs-from-dsm": Table(("roofs",), _roofs(DSM), each_site=False, groups=_MEAN),
    "trees": Table(
        ("trees",),
        [
            Column("Points", "f1", POINTS, 2),
            Column("With the image", "f1", IMAGE, 2),
            Column("DSM alone", "f1", DSM, 2),
        ],
        each_site=False,
        groups={
            "**Held-out plots**": _plots(held_out=True),
            "MLBS, closed broadleaf, held out": _plots("mlbs", held_out=True),
            "OSBS, open pine, held out": _plots("osbs", held_out=True),
            "TEAK, conifers, held out": _plots("teak", held_out=True),
            "All plots": _plots(),
        },
    ),
    "ground": Table(
        ("ground",),
        [
            Column("Automatic", "total_error"),
            Column("Hierarchical seeds", "total_error", POINTS.setting(METHOD=1)),
            Column("Opening", "total_error", POINTS.setting(METHOD=2)),
        ],
        groups=_MEAN,
    ),
    "terrain": Table(("terrain",), [*_terrain(POINTS), *_terrain(DSM, ", DSM alone")], groups=_MEAN),
    "change": Table(("change",), _change(POINTS), groups=_BY_USE),
    "change-from-dsm": Table(("change",), _change(DSM), each_site=False, groups=_BY_USE),
    "decision-tree": Table(
        ("towns",), [column._replace(trial=_DECISION_TREE) for column in _QUALITIES], _densely_scanned, groups=_MEAN
    ),
    "published-models": Table(
        ("fusion",),
        [
            Column("LiDAR and imagery", "building_quality", _FUSION_MODEL),
            Column(
                "The same at 0.3 points/m²", "building_quality", Trial(image=True, thin=_SPARSE, published_model=True)
            ),
            Column("Its ellipses, as vegetation", "vegetation_quality", _FUSION_MODEL),
            Column("Dense houses", "building_quality", Trial(surface=True, image=True, published_model=True)),
        ],
    ),
    "dense-houses": Table(
        ("houses",),
        [
            Column("Watershed of the height", "f1", _HOUSES_MODEL, 2),
            Column("Of the gradient, as in the paper", "f1", _HOUSES_MODEL.setting(RELIEF=1), 2),
        ],
        _in_delft,
    ),
}
