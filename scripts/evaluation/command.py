"""What the two commands share."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable
from pathlib import Path

from .sites import EvaluationError


def new_parser(description: str | None, prog: str | None = None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog, description=description, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--data", default=os.environ.get("ROOFTREE_DATA", ""), help="the folder of real surveys")
    parser.add_argument("--only", default="", metavar="TEXT", help="only the sites with this in their name")
    parser.add_argument(
        "--held-out",
        type=Path,
        metavar="FILE",
        help="score the validation split, with the network that has not seen it",
    )
    return parser


def run_command(main: Callable[[], None]) -> None:
    """End with the message alone, and no traceback, if the data or the request is at fault."""
    try:
        main()
    except EvaluationError as error:
        raise SystemExit(str(error)) from error
