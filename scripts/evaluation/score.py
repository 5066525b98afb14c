"""Score one suite in a trial of your own. Each site's figures go to standard error, and the summary out as JSON.

.venv/bin/python -m rooftree.scripts.evaluation.score towns --data FOLDER --surface --only delft
.venv/bin/python -m rooftree.scripts.evaluation.score houses --data FOLDER --set SEPARATE=false
"""

from __future__ import annotations

import argparse
import json

from ..headless import load_provider
from .command import new_parser, run_command
from .scorebook import Scorebook, at_hand
from .sites import EvaluationError, data_folder, listed_sites
from .split import held_out_part
from .suites import SUITES
from .trial import Trial


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("suite", choices=SUITES)
    parser.add_argument("--surface", action="store_true", help="give a DSM in place of the points")
    parser.add_argument("--image", action="store_true", help="give the site's orthoimage too")
    parser.add_argument("--thin", type=_density, metavar="N", help="thin the points to N a square metre")
    parser.add_argument("--published-model", action="store_true", help="run the paper's model for that input")
    parser.add_argument("--set", type=_setting, action="append", default=[], metavar="NAME=VALUE", help="a parameter")
    asked = parser.parse_args()
    listed = listed_sites(data_folder(asked.data))
    listed = [site for site in listed if not asked.held_out or held_out_part(site.name)]
    sites = at_hand(site for site in listed if site.suite == asked.suite and asked.only in site.name)
    if not sites:
        raise EvaluationError(f"The folder has no site of {asked.suite} with '{asked.only}' in its name.")
    load_provider()
    trial = Trial(asked.surface, asked.image, asked.thin, asked.published_model, tuple(asked.set))
    summary = Scorebook(asked.held_out).summary(sites, trial)
    print(json.dumps({key: round(value, 3) for key, value in summary.items()}))


def _density(text: str) -> float:
    if not float(text) > 0:
        raise argparse.ArgumentTypeError("the density must be above 0")
    return float(text)


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=VALUE")
    return name, value


if __name__ == "__main__":
    run_command(main)
