"""Subsidence screening: which buildings stand within reach of thirsty trees on shrinkable soil.

After section 4 of Muller, Kim and Kelvin, with the zones of influence of NHBC Standards, chapter 4.2.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Array, BoolArray, Geometries, IntArray
from ..errors import InputError
from ..io.crs import FOOT, linear_unit
from ..io.user_layers import UserLayer
from ..language import tr
from ..progress import Progress
from ..shapes.repair import are_apart, repaired
from ..subsidence import attributes, soil, zones
from ..subsidence.exposure import building_exposure, ranked_zones, risk_columns
from ..subsidence.species import Catalogue, Species
from ..table import Table

SOIL_MARGIN = 100.0  # metres around the buildings in which soil is read: its map may cover a whole country


@dataclass(frozen=True)
class ScreeningRules:
    """What a user may change. Lengths are in metres."""

    use_mature_height: bool = True
    height_unit: float = 1.0  # metres in a unit of the trees' `height`
    fallback_height: float = 15.0  # for a tree with neither a height nor a species; 0 gives it no zone
    join_distance: float = 3.0  # from a register's point to a crown
    old_before: int = 1950
    shallow_under: float = 1.0
    own_species: Sequence[Species] = ()


def screen_subsidence(
    buildings: Table,
    trees: Table,
    progress: Progress,
    *,
    soils: Table | None = None,
    register: Table | None = None,
    rules: ScreeningRules | None = None,
) -> tuple[Table, Table]:
    """Return the risk to each building and the zone of each tree, row for row.

    Geometries are in metres, and attributes as the user has them. `trees` has `id`, and `height` or `species`;
    `buildings` may have `age` and `depth`; `soils` has `soil`; `register` has `species`.
    """
    rules = rules or ScreeningRules()
    footprints = repaired(buildings.geometry, tr("Buildings"), progress)
    stems = _stems(trees, register, rules, progress)
    _check_overlap(footprints, stems, progress)
    progress.advance(0.1)
    with progress.part(0.4):
        links = zones.link(footprints, stems.geometry, stems["radius"], progress)
    exposure = building_exposure(footprints, stems, links)
    progress.advance(0.8)
    ground = _soil(footprints, soils, progress)
    verdict = risk_columns(footprints, exposure["zone_count"], *ground, *_weaknesses(buildings, rules, progress))
    progress.advance(0.9)
    return Table(footprints, exposure | verdict), ranked_zones(stems, links, verdict["risk_level"])


def stems_of(trees: UserLayer, height_field: str, species_field: str, id_field: str) -> Table:
    """The `trees` of `screen_subsidence`, from the fields that were chosen or else the usual ones."""
    stems = trees.table(height=height_field or trees.usual_field("height"), species=species_field)
    return stems.with_columns(id=trees.names(id_field))


def warn_if_in_feet(crs: str, setting: str, progress: Progress) -> None:
    """For trees in `crs` whose heights are about to be read as metres. `setting` is what would change that."""
    if math.isclose(linear_unit(crs), FOOT, rel_tol=0.01):
        text = tr(
            'The trees\' CRS is in feet, but their heights are read as metres. If they are in feet, set "{setting}".',
            setting=setting,
        )
        progress.assume(text, warn=True)


def _stems(trees: Table, register: Table | None, rules: ScreeningRules, progress: Progress) -> Table:
    """Each tree's position, species and radius."""
    catalogue = Catalogue(rules.own_species)
    blank = np.full(len(trees), None, object)
    names = trees.columns.get("species", blank)
    heights = attributes.read_heights(trees.columns.get("height", blank), rules.height_unit, progress)
    known = Table(repaired(trees.geometry, tr("Trees"), progress), {"height": heights})
    known = known.with_columns(**zones.identify(names, catalogue, progress))
    if register is not None:
        points = repaired(register.geometry, tr("Species register"), progress)
        listed = Table(points, zones.identify(register["species"], catalogue, progress))
        known = zones.with_registered_species(known, listed, rules.join_distance, progress)
    height, basis = zones.zone_heights(heights, known["mature"], rules.use_mature_height, rules.fallback_height)
    _log_trees(known, basis, rules, progress)
    columns = {"tree_id": trees["id"], "taxon": known["taxon"], "factor": known["factor"]}
    columns |= {"zone_ht": height, "ht_basis": basis, "radius": known["factor"] * height}
    return Table(shapely.centroid(known.geometry), columns)


def _log_trees(trees: Table, basis: Array, rules: ScreeningRules, progress: Progress) -> None:
    guessed = int(np.sum(basis == "assumed"))
    if guessed and guessed == len(trees):
        raise InputError(
            tr("No tree has a usable height or a known species. Set HEIGHT_FIELD to the field of their heights.")
        )
    if unknown := int(np.sum(~trees["taxon"].astype(bool))):
        text = tr(
            "Trees of unknown species, taken as high water demand at their measured height: {count} of {total}.",
            count=unknown,
            total=len(trees),
        )
        progress.assume(text)
    if unmeasured := int(np.sum(np.isnan(trees["height"]))) - guessed:
        text = tr("Trees with no usable height, taken at their species' mature height: {count}.", count=unmeasured)
        progress.assume(text, warn=True)
    if guessed:
        text = tr(
            "Trees with neither a usable height nor a known species, taken as {height:g} m tall: {count}.",
            height=rules.fallback_height,
            count=guessed,
        )
        progress.assume(text, warn=True)
    if np.any(shapely.get_num_geometries(trees.geometry) > 1) or np.any(shapely.get_dimensions(trees.geometry) > 0):
        progress.assume(tr("A crown, or a tree drawn in several parts, is taken to have one stem at its centroid."))


def _check_overlap(footprints: Geometries, stems: Table, progress: Progress) -> None:
    if not len(footprints):
        progress.assume(tr("The buildings layer is empty, so there is nothing to assess."), warn=True)
    if not len(stems):
        progress.assume(tr("The trees layer is empty, so no building is within reach of a tree."), warn=True)
    if are_apart(footprints, stems.geometry, stems["radius"].max(initial=0)):
        text = tr("The buildings and the trees do not overlap. Check that both cover the same place, and their CRS.")
        progress.assume(text, warn=True)


def _soil(footprints: Geometries, soils: Table | None, progress: Progress) -> tuple[IntArray, BoolArray]:
    if soils is None:
        progress.assume(tr("There is no soil layer, so all soil is assumed to be of high shrinkage."))
        return np.full(len(footprints), soil.HIGH), np.ones(len(footprints), bool)
    areas = repaired(soils.geometry, tr("Soil"), progress)
    if not len(areas) or are_apart(footprints, areas):
        text = tr("The soil layer is empty or does not overlap the buildings. Check its extent and its CRS.")
        progress.assume(text, warn=True)
    levels, assumed = soil.soil_under(footprints, areas, soil.read_soil_levels(soils["soil"], progress))
    if count := int(np.sum(assumed & shapely.is_geometry(footprints))):
        text = tr("Buildings wholly or partly on unknown soil, assumed to be of high shrinkage: {count}.", count=count)
        progress.assume(text, warn=True)
    return levels, assumed


def _weaknesses(buildings: Table, rules: ScreeningRules, progress: Progress) -> tuple[BoolArray, BoolArray]:
    """Which buildings are old, and which are shallow. Age only stands in for a depth that is not known."""
    years = depths = np.full(len(buildings), np.nan)
    if "age" in buildings.columns:
        years = attributes.read_years(buildings["age"], progress)
    if "depth" in buildings.columns:
        depths = attributes.read_depths(buildings["depth"], progress)
    if count := int(np.sum(np.isnan(years) & np.isnan(depths))):
        text = tr("Buildings of unknown age and foundation depth, whose risk was not raised: {count}.", count=count)
        progress.assume(text)
    return (years < rules.old_before) & np.isnan(depths), depths < rules.shallow_under
