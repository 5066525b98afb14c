"""Print the tables of docs/accuracy.md as Markdown, or write them into that page.

make accuracy DATA=folder                              every table but the held-out ones
make accuracy DATA=folder ARGS="houses --only delft"   the tables of one suite, for one site
make accuracy DATA=folder ARGS=--write                 bring the page and the README's headlines up to date
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..headless import load_provider
from ..shipped import ROOT
from .command import new_parser, run_command
from .headlines import headlines
from .markdown import Table, with_table
from .scorebook import Scorebook, at_hand, note
from .sites import EvaluationError, data_folder, listed_sites
from .suites import SUITES
from .tables import TABLES

PAGE, README = ROOT / "docs" / "accuracy.md", ROOT / "README.md"


def chosen_tables(names: Sequence[str], held_out: bool) -> dict[str, Table]:
    """The tables of those names and of the suites of those names, or all. Some need the `held_out` network."""
    for name in names:
        if name not in TABLES and name not in SUITES:
            raise EvaluationError(f"'{name}' is no suite ({', '.join(SUITES)}) and no table ({', '.join(TABLES)}).")
        if name in TABLES and TABLES[name].held_out and not held_out:
            raise EvaluationError(f"The table {name} needs --held-out FILE.")
    return {
        name: table
        for name, table in TABLES.items()
        if (not names or {name, *table.suites} & set(names)) and (held_out or not table.held_out)
    }


def main() -> None:
    parser = new_parser(__doc__, "make accuracy ARGS=")
    parser.add_argument("names", nargs="*", metavar="NAME", help="a suite or a table; an unknown name lists them")
    parser.add_argument("--write", action="store_true", help="also put each table that lacks no site into the page")
    asked = parser.parse_args()
    tables, listed = chosen_tables(asked.names, bool(asked.held_out)), listed_sites(data_folder(asked.data))
    sites = at_hand(
        site for site in listed if asked.only in site.name and any(table.sites([site]) for table in tables.values())
    )
    if not sites:
        raise EvaluationError("The folder has none of the sites that were asked for.")
    load_provider()
    built_in, held_out = Scorebook(), Scorebook(asked.held_out)
    for name, table in tables.items():
        scored, wanted = len(table.sites(sites)), len(table.sites(listed))
        if not scored:
            continue
        markdown = table.markdown(sites, held_out if table.held_out else built_in)
        extent = "" if scored == wanted else f", {scored} of {wanted} sites"
        print(f"## {name}{extent}\n\n{markdown}\n", flush=True)
        if asked.write and scored == wanted:
            _write(PAGE, name, markdown)
            _write(README, "headlines", headlines(PAGE.read_text(encoding="utf-8")))
        elif asked.write:
            note(f"The page keeps its table {name}, as some of the sites were not scored.")


def _write(page: Path, name: str, markdown: str) -> None:
    page.write_text(with_table(page.read_text(encoding="utf-8"), name, markdown), encoding="utf-8")


if __name__ == "__main__":
    run_command(main)
