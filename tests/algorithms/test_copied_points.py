import laspy
import pytest
from mixed_surveys import assert_same_points, write_mixed_survey


@pytest.mark.parametrize("seed", [3, 4, 5])
@pytest.mark.parametrize(
    ("tool", "output", "changed"),
    [
        ("classifyground", "OUTPUT", ["classification"]),
        ("classifypoints", "OUTPUT", ["classification"]),
        ("highestpoints", "OUTPUT", []),
        ("echoratio", "POINTS", []),
        ("roughness", "POINTS", []),
    ],
)
def test_a_mixed_survey_survives_every_tool_that_copies_points(run_algorithm, tmp_path, tool, output, changed, seed):
    sources = write_mixed_survey(tmp_path / "in", seed)
    outputs = {"OUTPUT": tmp_path / "a.tif", output: tmp_path / "copy.laz"}
    run_algorithm(f"rooftree:{tool}", INPUT=tmp_path / "in", **outputs)
    assert_same_points(laspy.read(tmp_path / "copy.laz"), sources, changed, thinned=tool == "highestpoints")
