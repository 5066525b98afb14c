"""Draw the method pages' pictures into docs/images."""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from ..headless import load_provider
from ..shipped import ROOT
from . import graphs, maps
from .panels import save
from .sample import Sample

PICTURES = {
    "noise": graphs.noise,
    "ground": graphs.ground,
    "classifier": maps.classifier,
    "buildings": maps.buildings,
    "trees": maps.trees,
    "decision-tree": maps.decision_tree,
    "dense-houses": maps.dense_houses,
    "fusion": maps.fusion,
    "subsidence": maps.subsidence,
    "change": maps.change,
    "assessment": maps.assessment,
    "waveforms": graphs.waveforms,
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="make pictures ARGS=", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PICTURES, default=PICTURES, help="the pages to draw for")
    pages = parser.parse_args().only
    load_provider()
    with tempfile.TemporaryDirectory() as folder:
        sample = Sample(Path(folder))
        for page in pages:
            save(PICTURES[page](sample), path := ROOT / "docs" / "images" / f"method-{page}.png")
            print(path.relative_to(ROOT))


if __name__ == "__main__":
    main()
