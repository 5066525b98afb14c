import json

import laspy
import pytest
import shapely.geometry


def write_polygons(path, polygons):
    features = [{"type": "Feature", "properties": {}, "geometry": shapely.geometry.mapping(p)} for p in polygons]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))


@pytest.fixture(scope="session")
def simulated_site(simulated, tmp_path_factory):
    """The simulated survey as a labelled site of the suite `towns`, whose folder also has the true polygons."""
    from rooftree.scripts.evaluation.sites import Site

    folder = tmp_path_factory.mktemp("site")
    cloud = laspy.read(simulated.cloud)
    cloud.classification = simulated.labels
    cloud.write(folder / "labelled.laz")
    write_polygons(folder / "houses.geojson", simulated.buildings.geometry)
    write_polygons(folder / "crowns.geojson", simulated.trees.geometry)
    epsg = int(simulated.crs.removeprefix("EPSG:"))
    return Site(folder, "towns", "simulated", epsg, points="labelled.laz", vegetation=True)
