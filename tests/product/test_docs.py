"""The manual leads nowhere that does not exist."""

import re

import pytest

from rooftree.scripts.shipped import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def links(page):
    """The file and the anchor of each relative link and picture."""
    found = re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", prose(page))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_pictures_exist(page):
    assert [(to, part) for to, part in links(page) if not to.exists() or (part and part not in anchors(to))] == []


def test_every_page_is_linked_to():
    linked = {to for page in PAGES for to, _ in links(page) if to != page}
    assert set(PAGES[1:]) - linked == set()


def test_the_tools_that_the_guide_names_are_in_those_groups(provider):
    named = set(re.findall(r"\*\*([^*|]+) ▸ ([^*|]+)\*\*", prose(DOCS / "which-tool.md")))
    assert named
    assert named - {(tool.group().partition(" ")[2], tool.displayName()) for tool in provider.algorithms()} == set()
