"""From the name in a tree register to a water demand and a mature height."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from . import nhbc

_SHORTEST_PLURAL = 4  # "oaks"


@dataclass(frozen=True)
class Species:
    """`factor` is the zone's radius in tree heights. `mature_height` is in metres, or NaN if it is not known."""

    name: str
    factor: float
    mature_height: float
    synonyms: tuple[str, ...] = ()
    genera: tuple[str, ...] = ()


@dataclass(frozen=True)
class Match:
    """What a name was taken for. It is not `exact` if only some of its words were known."""

    species: Species
    exact: bool


def words(name: str) -> tuple[str, ...]:
    """Split a name into bare words: no case, accents, punctuation, hybrid signs or plurals."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not "\u0300" <= c <= "\u036f")
    found = re.findall(r"[^\W_]+", unicodedata.normalize("NFC", letters))
    return tuple(word.removesuffix("s") if len(word) >= _SHORTEST_PLURAL else word for word in found if word != "x")


class Catalogue:
    """The NHBC table, corrected and extended by a user's own species."""

    def __init__(self, own: Sequence[Species] = ()) -> None:
        self._species = _standard_species()
        self._index()
        # Rows for a whole genus go first, so that a row for one of its species has the last word.
        for species in sorted(own, key=lambda species: -len(self._named(species))):
            self._adopt(species)
        self._index()

    def match(self, name: str) -> Match | None:
        """Look up an English or Latin name. A genus, or a name that fits several trees, gives the worst of them."""
        if exact := self._spellings.get(_spelling(name)):
            return Match(self._worst(*exact), exact=True)
        given = frozenset(words(name))
        fitting = {key: entry for key, entry in self._phrases.items() if key <= given}
        # "Mountain ash" is no ash, and "oak (Quercus ilex)" is not just any oak.
        longest = [entry for key, entry in fitting.items() if not any(key < other for other in fitting)]
        narrowest = [(label, rows) for label, rows in longest if rows and not any(o and o < rows for _, o in longest)]
        if not narrowest:
            return None
        label = "/".join(dict.fromkeys(self._worst(*entry).name for entry in narrowest))
        rows = frozenset().union(*(rows for _, rows in narrowest))
        return Match(self._worst(label, rows), exact=given == frozenset().union(*fitting))

    def _worst(self, label: str, rows: frozenset[int]) -> Species:
        members = [self._species[row] for row in rows]
        if len(members) == 1:
            return members[0]
        tallest = np.fmax.reduce([member.mature_height for member in members])
        return Species(label, max(member.factor for member in members), float(tallest))

    def _index(self) -> None:
        genera: dict[str, frozenset[int]] = defaultdict(frozenset)
        for row, species in enumerate(self._species):
            for genus in species.genera:
                genera[genus] |= {row}
        english = {word: frozenset().union(*map(genera.__getitem__, of)) for word, of in nhbc.ENGLISH_GENERA.items()}
        named = {name: frozenset({row}) for row, one in enumerate(self._species) for name in (one.name, *one.synonyms)}
        entries = [*dict.fromkeys(nhbc.LOOKALIKES, frozenset[int]()).items(), *english.items(), *named.items()]
        entries += genera.items()
        self._phrases = {frozenset(words(name)): (name, rows) for name, rows in entries}
        self._spellings = {_spelling(name): (name, rows) for name, rows in entries if rows}

    def _named(self, species: Species) -> frozenset[int]:
        """The rows that the most specific of a species' names stands for; none if the table has none of them."""
        entries = [self._spellings.get(_spelling(name)) for name in (species.name, *species.synonyms)]
        return min((entry[1] for entry in entries if entry), key=len, default=frozenset())

    def _adopt(self, own: Species) -> None:
        rows = self._named(own)
        new_names = tuple(name for name in (own.name, *own.synonyms) if _spelling(name) not in self._spellings)
        for row in rows:
            known = self._species[row]
            height = known.mature_height if np.isnan(own.mature_height) else own.mature_height
            synonyms = known.synonyms + new_names if len(rows) == 1 else known.synonyms
            self._species[row] = replace(known, factor=own.factor, mature_height=height, synonyms=synonyms)
        if new_names and len(rows) != 1:
            self._species.append(replace(own, name=new_names[0], synonyms=new_names[1:]))


def _spelling(name: str) -> str:
    """A key that is the same however the name is spaced."""
    return "".join(words(name)).replace("s", "")  # which `s` ends a word depends on the spacing


def _abbreviations(latin: Iterable[str]) -> list[str]:
    return [f"{name[0]}. {name.split(maxsplit=1)[1]}" for name in latin if " " in name]


def _standard_species() -> list[Species]:
    table = []
    for demand, rows in nhbc.SPECIES.items():
        for english, latin_names, height in rows:
            name, *synonyms = english.split(", ")
            latin = latin_names.split(", ")
            genera = tuple(dict.fromkeys(binomial.split()[0] for binomial in latin))
            names = (*synonyms, *latin, *_abbreviations(latin))
            table.append(Species(name, nhbc.DEMAND_FACTORS[demand], height, names, genera))
    return table
