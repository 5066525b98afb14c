"""The validation split: what the scored network never sees. It is fixed, so that figures stay comparable."""

from __future__ import annotations

from math import inf

from ...core.grid import Bounds

WHOLE = Bounds(-inf, -inf, inf, inf)

#: By the names of scripts/evaluation/sites.json, in each site's own CRS. Every part is at least 100 m wide.
HELD_OUT = {
    "delft": WHOLE._replace(east=84960),  # has all of the cadastral houses
    "canals": WHOLE._replace(south=486270, north=486400),
    "zurich": WHOLE,
    "amsterdam-9727": WHOLE,
    "fusa": WHOLE._replace(west=277900),
    "sao-paulo-meninos": WHOLE,
    "sao-paulo-quinta-do-sol": WHOLE,
    "sao-paulo-silvana": WHOLE,
    "costa-rica": WHOLE._replace(east=330400),
    "jujuy": WHOLE._replace(west=3564420),
    "ign-hedges": WHOLE,
    "ign-792000": WHOLE,
    "ign-sparse": WHOLE._replace(west=382600),
    "ign-brittany": WHOLE._replace(west=299500),
    "shotover": WHOLE._replace(south=5007700),
    "berlin": WHOLE._replace(west=397495),
    "bridge": WHOLE,
    "osbs": WHOLE,
}


def held_out_part(name: str) -> Bounds | None:
    """Of a site, or of one of its surveys or plots, such as canals-ahn2."""
    return next((part for site, part in HELD_OUT.items() if name.startswith(site)), None)
