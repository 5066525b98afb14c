"""The inputs and outputs of subsidence screening."""

from __future__ import annotations

from ...core.language import tr
from ..framework.inputs import Vector
from ..framework.outputs import PageOutput, VectorOutput
from ..framework.parameters import Choice, FieldName, Integer, Number, Switch
from .species_input import SpeciesTable
from .subsidence_fields import RISK_FIELDS, ZONE_FIELDS

BUILDINGS = Vector("BUILDINGS", tr("Buildings"), tr("Footprints in any CRS: Rooftree's, or your own cadastre."))
TREES = Vector(
    "TREES",
    tr("Trees"),
    tr("Stems as points, or crowns as polygons, in any CRS. A crown's stem is taken to be at its centroid."),
    ("point", "polygon"),
)
HEIGHT_FIELD = FieldName(
    "HEIGHT_FIELD",
    tr("Tree height field"),
    tr(
        'Heights above ground, in metres unless you choose feet. Text such as "12,5", "40 ft" or "10-15 m" is read '
        'too. Left empty, it is the field "height" if there is one.'
    ),
    layer=TREES.name,
    optional=True,
)
SPECIES_FIELD = FieldName(
    "SPECIES_FIELD",
    tr("Species field"),
    tr("English or Latin names of species or genera. An unknown tree counts as high demand at its measured height."),
    layer=TREES.name,
    optional=True,
)
CURRENT_HEIGHT = Switch(
    "CURRENT_HEIGHT",
    tr("Use today's heights alone"),
    tr("Otherwise a tree of known species is taken at its mature height, if that is greater than the measured one."),
)
SOIL = Vector(
    "SOIL", tr("Soil"), tr("Polygons of how much the soil shrinks. Unknown soil counts as high."), optional=True
)
SOIL_FIELD = FieldName(
    "SOIL_FIELD",
    tr("Soil field"),
    tr(
        "The words none, low, medium and high, GeoSure letters (A none, B low, C medium, D and E high), or a modified "
        "plasticity index in per cent (low from 10, medium from 20, high from 40)."
    ),
    layer=SOIL.name,
    optional=True,
)
AGE_FIELD = FieldName(
    "AGE_FIELD",
    tr("Building age field"),
    tr("The year or date of building, a period such as 1919-1944, or an age in years. Used where no depth is known."),
    layer=BUILDINGS.name,
    optional=True,
)
DEPTH_FIELD = FieldName(
    "DEPTH_FIELD",
    tr("Foundation depth field"),
    tr('The depth of the foundations in metres, or with its unit, such as "900 mm".'),
    layer=BUILDINGS.name,
    optional=True,
)
REGISTER = Vector(
    "REGISTER",
    tr("Species register"),
    tr("Points that give their species to the trees they lie in or beside, where those have no known species."),
    ("point",),
    optional=True,
)
REGISTER_FIELD = FieldName(
    "REGISTER_FIELD",
    tr("Species field of the register"),
    tr("English or Latin names of species or genera."),
    layer=REGISTER.name,
    optional=True,
)
SPECIES_TABLE = SpeciesTable(
    "SPECIES_TABLE",
    tr("Your own species table"),
    tr(
        'A CSV file or a layer with the columns "species", "demand" (high, moderate, low, or a factor such as 0.75) '
        'and, optionally, "latin" and "height" (mature, in metres). It corrects and extends the built-in table.'
    ),
    ("table",),
    optional=True,
    advanced=True,
)
HEIGHT_UNIT = Choice(
    "HEIGHT_UNIT",
    tr("Unit of the tree heights"),
    tr("For numbers that name no unit. Rooftree's own heights are in metres, whatever the CRS."),
    (tr("Metres"), tr("Feet")),
    advanced=True,
)
FALLBACK_HEIGHT = Number(
    "FALLBACK_HEIGHT",
    tr("Height of an unmeasured tree (m)"),
    tr("For a tree with neither a usable height nor a known species. With 0, such a tree has no zone."),
    default=15.0,
    minimum=0.0,
    maximum=120.0,
    advanced=True,
)
JOIN_DISTANCE = Number(
    "JOIN_DISTANCE",
    tr("Reach of a register's point (m)"),
    tr("How far a point of the species register may lie from a crown or a stem, and still be that tree."),
    default=3.0,
    minimum=0.0,
    advanced=True,
)
OLD_BEFORE = Integer(
    "OLD_BEFORE",
    tr("Old if built before (year)"),
    tr("An older building is taken to have shallow foundations, unless their depth is known."),
    default=1950,
    advanced=True,
)
SHALLOW_UNDER = Number(
    "SHALLOW_UNDER",
    tr("Shallow if less deep than (m)"),
    tr("Foundations less deep than this raise the risk by one class."),
    default=1.0,
    minimum=0.0,
    advanced=True,
)
TREE_ID_FIELD = FieldName(
    "TREE_ID_FIELD",
    tr("Tree name field"),
    tr('What the results call each tree. By default it is the field "id", or else the feature id.'),
    layer=TREES.name,
    optional=True,
    advanced=True,
)
NAME_FIELD = FieldName(
    "NAME_FIELD",
    tr("Building name field"),
    tr('What the report calls each building, such as its address. By default it is "id", or else the feature id.'),
    layer=BUILDINGS.name,
    optional=True,
    advanced=True,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    tr("Subsidence risk"),
    tr("Every building with its own fields, its risk and the reason, its zones, its trees and its soil."),
    fields=RISK_FIELDS,
    style="risk",
)
ZONES = VectorOutput(
    "ZONES",
    tr("Zones of influence"),
    tr("A circle for each tree, with its own fields, the number of buildings it reaches and a rank for pruning."),
    fields=ZONE_FIELDS,
    style="zones",
    optional=True,
)
REPORT = PageOutput(
    "REPORT",
    tr("Report"),
    tr("One self-contained page: a map, counts, the buildings most at risk and every assumption."),
    optional=True,
)

INPUTS = (
    *(BUILDINGS, TREES, HEIGHT_FIELD, SPECIES_FIELD, CURRENT_HEIGHT, SOIL, SOIL_FIELD, AGE_FIELD, DEPTH_FIELD),
    *(REGISTER, REGISTER_FIELD, SPECIES_TABLE, HEIGHT_UNIT, FALLBACK_HEIGHT, JOIN_DISTANCE, OLD_BEFORE, SHALLOW_UNDER),
    *(TREE_ID_FIELD, NAME_FIELD),
)
