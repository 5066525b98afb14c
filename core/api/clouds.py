"""Classifying the points of a cloud."""

from __future__ import annotations

from pathlib import Path

import laspy

from ..cover.classifier_file import read_classifier
from ..errors import InputError, SettingError
from ..io.outputs import check_cloud_name, check_output
from ..language import tr
from ..progress import Progress
from ..surfaces.ground import GROUND_TOLERANCE
from ..tiling.options import JobOptions
from ..workflows.choices import within
from ..workflows.products import Labelling, copy_with_classes, copy_with_ground
from ..workflows.site import Ground
from ..workflows.terrain import FILTERS, TerrainSettings
from .call import Call, CrsLike, calling
from .heights import chosen_ground
from .staging import CloudLike, RasterLike


def classify_ground(
    points: CloudLike,
    *,
    method: str = "automatic",
    tolerance: float = GROUND_TOLERANCE,
    settings: TerrainSettings | None = None,
    output: Path | str | None = None,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> laspy.LasData | Path:
    """Copy a point cloud with its ground in class 2, and its stray points in classes 7 and 18.

    Other points of classes 0 and 2 become class 1, and the rest keep their class.

    Args:
        points: A file, a folder, a virtual point cloud (.vpc), a `laspy.LasData`, or a list. None is changed.
        method: "automatic", which is the most accurate, or "hierarchical" or "opening".
        tolerance: How many metres above level terrain a point still counts as ground.
        settings: The lengths that "hierarchical" and "opening" need.
        output: A .las or .laz to write, for a survey that does not fit in memory.
        crs, options, progress: As for `delineate`, but with no extent.

    Returns:
        The same points in the same order as a `laspy.LasData`, or the path of `output`.

    Example:
        >>> cloud = rooftree.classify_ground("sample.laz")
        >>> ground = cloud[cloud.classification == 2]
        >>> 0.6 < len(ground) / len(cloud) < 0.9
        True
    """
    with calling(classify_ground, progress, options) as call:
        ground = chosen_ground(method, FILTERS, settings)
        tolerance = within("TOLERANCE", tolerance, 0, 10, "m")
        survey, copy = call.cloud(points, crs), _place_of_copy(call, output)
        with call.engine() as engine:
            copy_with_ground(engine, survey, ground, tolerance, copy)
        return copy if output else _read_copy(copy)


def classify_points(
    points: CloudLike,
    *,
    image: RasterLike | None = None,
    image_bands: str = "",
    dtm: RasterLike | None = None,
    keep_others: bool = True,
    classifier: Path | str | None = None,
    output: Path | str | None = None,
    crs: CrsLike = None,
    options: JobOptions | None = None,
    progress: Progress | None = None,
) -> laspy.LasData | Path:
    """Copy a point cloud with its ground, vegetation, buildings and noise classified.

    The ASPRS classes are 2 for ground, 3 for vegetation under 0.5 m, 4 under 2 m and 5 above that, 6 for building,
    7 for low noise and 18 for high noise. The rest, such as cars and wires, become class 1.

    Args:
        points: A file, a folder, a virtual point cloud (.vpc), a `laspy.LasData`, or a list. None is changed.
        keep_others: Leave a point as it is if it has a class that Rooftree never gives, such as water.
        classifier: The file of a trained classifier, in place of the built-in one.
        output: A .las or .laz to write, for a survey that does not fit in memory.
        image, image_bands, dtm, crs, options, progress: As for `delineate`, but with no extent.

    Returns:
        The same points in the same order as a `laspy.LasData`, or the path of `output`.

    Example:
        >>> cloud = rooftree.classify_points("sample.laz")
        >>> {2, 5, 6} <= set(cloud.classification)
        True
    """
    with calling(classify_points, progress, options) as call:
        if classifier:
            read_classifier(Path(classifier))  # to refuse a wrong one before the work
        survey = call.cloud(points, crs)
        labelling = Labelling(call.image(image, image_bands), Path(classifier) if classifier else None, keep_others)
        ground, copy = Ground(call.dtm(dtm)), _place_of_copy(call, output)
        with call.engine() as engine:
            copy_with_classes(engine, survey, ground, labelling, copy)
        return copy if output else _read_copy(copy)


def _place_of_copy(call: Call, output: Path | str | None) -> Path:
    if call.options.extent:
        raise SettingError(tr("Every point is copied, so EXTENT cannot be set. Cut the cloud first."))
    if not output:
        return call.scratch / "result.las"
    check_cloud_name(path := Path(output).expanduser())
    check_output(path, call.paths)
    return path


def _read_copy(path: Path) -> laspy.LasData:
    try:
        return laspy.read(path)
    except (laspy.LaspyException, ValueError) as error:  # it is stricter about extra dimensions than we are
        text = tr("laspy cannot hold these points: {cause}. Set OUTPUT to write them to a file.", cause=error)
        raise InputError(text) from error
