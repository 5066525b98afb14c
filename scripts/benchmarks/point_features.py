"""Echo ratio and roughness of every point, against two libraries. Each side builds its index and uses every core."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

import laspy
import numpy as np
from scipy.spatial import cKDTree

from ...core.arrays import FloatArray
from ...core.grid import Bounds, Grid
from ...core.points.cloud import Points
from ...core.points.index import index_points
from ...core.published.decision_tree.echo_ratio import echo_ratio
from ...core.published.decision_tree.roughness import roughness
from ...core.tiling.options import JobOptions
from .measuring import best_time, show, show_ratio, use_peers

RADIUS, CELL = 1.0, 0.5  # metres
_MOST_NEIGHBOURS = 1000  # pgeof needs a limit; this one cuts off no neighbourhood


def against_libraries(block: laspy.LasData) -> None:
    print(f"Echo ratio and roughness of {len(block) / 1e6:.2f} million points, within {RADIUS:g} m")
    use_peers(["pgeof"])
    xyz = block.xyz - block.xyz.min(axis=0)
    ours = best_time(lambda: _ours(xyz), repeats=6)
    pgeof, scipy = best_time(lambda: _pgeof(xyz)), best_time(lambda: _scipy(xyz))
    show("Rooftree; pgeof, planes only; SciPy, counts only", f"{ours:.2f} s; {pgeof:.2f} s; {scipy:.2f} s")
    show_ratio("speed, against pgeof", pgeof / ours)
    show_ratio("speed, against SciPy's k-d tree", scipy / ours)


def _ours(xyz: FloatArray) -> None:
    """A strip with a halo for each core, as a job would cut it."""
    threads, points = JobOptions().thread_count, Points(*xyz.T)
    edges = np.quantile(points.y[::100], np.linspace(0, 1, threads + 1))
    edges[[0, -1]] = 0, points.y.max()

    def describe(south: float, north: float) -> None:
        cloud = index_points(points, Grid.covering(Bounds(0, south, points.x.max(), north), CELL).padded(RADIUS), False)
        echo_ratio(cloud, RADIUS)
        roughness(cloud, RADIUS)

    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(describe, edges[:-1], edges[1:]))


def _pgeof(xyz: FloatArray) -> None:
    import pgeof

    wanted = [pgeof.EFeatureID.Normal_z, pgeof.EFeatureID.Curvature]
    pgeof.compute_features_selected(xyz.astype(np.float32), RADIUS, _MOST_NEIGHBOURS, wanted)


def _scipy(xyz: FloatArray) -> None:
    """The ratio's two counts: in a sphere, and in a cylinder."""
    for places in (xyz, xyz[:, :2]):
        cKDTree(places).query_ball_point(places, RADIUS, workers=-1, return_length=True)
