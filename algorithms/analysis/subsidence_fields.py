"""The fields that subsidence screening writes."""

from __future__ import annotations

from ...core.language import tr
from ..framework.outputs import Field

RISK_FIELDS = (
    Field("risk", tr("Risk"), str),
    Field("risk_level", tr("Risk level (0 to 5)"), int),
    Field("reason", tr("Reason"), str),
    Field("zone_count", tr("Zones that reach it"), int),
    Field("zone_share", tr("Footprint inside zones (%)")),
    Field("near_tree", tr("Nearest tree"), str),
    Field("near_dist", tr("Distance to the nearest tree (m)")),
    Field("main_tree", tr("Most influential tree"), str),
    Field("main_dist", tr("Distance to the most influential tree (m)")),
    Field("soil", tr("Soil shrinkage"), str),
    Field("soil_basis", tr("Soil mapped or assumed"), str),
)

ZONE_FIELDS = (
    Field("tree_id", tr("Tree"), str),
    Field("taxon", tr("Species taken"), str),
    Field("factor", tr("Water-demand factor")),
    Field("zone_ht", tr("Height used (m)")),
    Field("ht_basis", tr("Height measured, mature or assumed"), str),
    Field("radius", tr("Radius (m)")),
    Field("buildings", tr("Buildings reached"), int),
    Field("at_risk", tr("Buildings at risk"), int),
    Field("rank", tr("Rank for inspection"), int),
)
