"""The README's headline figures, read from the tables of docs/accuracy.md so that the two cannot differ."""

from __future__ import annotations

from .markdown import as_markdown, read_table


def headlines(page: str) -> str:
    towns, houses = read_table(page, "held-out-towns"), read_table(page, "houses")
    mean, trees = towns.pop("**Mean**"), read_table(page, "trees")["**Held-out plots**"]
    worst = min((site["Building quality"] for site in towns.values()), key=float)
    scores = sorted((site["F1"] for site in houses.values()), key=float)
    rows = {
        "Building quality by area, on places that the network never saw": (
            f"{mean['Building quality']} %; worst site {worst} %"
        ),
        "The same from a surface model alone": f"{mean['Building quality, DSM alone']} %",
        "Vegetation quality, on those of them that label it": f"{mean['Vegetation quality']} %",
        "One polygon per house, F1, in streets that it never saw": f"{scores[0]} to {scores[-1]}, by their kind",
        "Single trees in held-out forest plots, F1": f"{trees['Points']}; {trees['With the image']} with an image",
    }
    return as_markdown(["Measure, with default settings", "Result"], [list(row) for row in rows.items()])
