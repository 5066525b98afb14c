"""The core's one door to translation. The plugin hands it Qt's translator; elsewhere text stays English.

Messages name a parameter as QGIS does, in capitals: "Set CELL_SIZE". `reworded` gives it another front end's name.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

_CAPITALS = re.compile(r"\b[A-Z][A-Z_]{2,}\b", re.ASCII)

# These also name things, as in "the CRS of the survey". They are the parameter only where they stand with no article:
# after a verb of setting, in "a terrain model as DTM", or as the subject of a clause.
_ALSO_NOUNS = frozenset(("CRS", "DSM", "DTM", "NDSM"))
_CLAUSE = r"(?:^|[.,;:] |\b(?:and|as|because|but|if|or|since|so|then|to|unless|when) )"
_AFTER_VERB = re.compile(
    rf"(?:\b(?:set|setting|leave|model as)|{_CLAUSE}(?:change|check|clear|correct|give|use)) $", re.I
)
_OPENS_CLAUSE = re.compile(r"(?:^|[.,;:] |\b(?:as|because|but|if|since|so|unless|when) )$", re.I)
_BEFORE_VERB = re.compile(r" (?:is|was|has|must|needs|cannot|says|names|gives)\b")

_translate: Callable[[str], str] = str


class Message(str):
    """Text that may name a parameter. It keeps our own words apart from the values that were put into them."""

    template: str
    values: Mapping[str, object]

    def __new__(cls, template: str, values: Mapping[str, object], names: Mapping[str, str] | None = None) -> Message:
        text = _CAPITALS.sub(lambda word: _name_for(word, names or {}), template)
        filled = {key: reworded(v, names or {}) if isinstance(v, Message) else v for key, v in values.items()}
        message = super().__new__(cls, text.format(**filled) if values else text)
        message.template, message.values = template, values
        return message

    def __getnewargs__(self) -> tuple[str, Mapping[str, object]]:  # type: ignore[override]
        return self.template, self.values


def use_translator(translate: Callable[[str], str]) -> None:
    """Send every later `tr` through `translate`."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, then fill its {named} places with `values`."""
    translated = _translate(text)
    values = {name: message_of(value) if isinstance(value, Exception) else value for name, value in values.items()}
    if _CAPITALS.search(translated) or any(isinstance(value, Message) for value in values.values()):
        return Message(translated, values)
    return translated.format(**values) if values else translated


def parameter(name: str) -> str:
    """A parameter's name as a value for `tr`, which would otherwise take it for the user's own text."""
    return Message(name, {})


def sentences(*texts: str) -> str:
    """Join messages so that they can still be reworded."""
    values = {f"part{number}": text for number, text in enumerate(texts)}
    return Message(" ".join(f"{{{name}}}" for name in values), values)


def reworded(text: str, names: Mapping[str, str]) -> str:
    """`text` with the parameters in `names` called by those names, and all others as QGIS calls them."""
    return Message(text.template, text.values, names) if isinstance(text, Message) else text


def message_of(error: BaseException) -> str:
    """Like `str`, but the result can still be reworded."""
    return error.args[0] if error.args and isinstance(error.args[0], Message) else str(error)


def _name_for(word: re.Match[str], names: Mapping[str, str]) -> str:
    if word[0] not in names:
        return word[0]
    before, after = word.string[: word.start()], word.string[word.end() :]
    is_subject = _OPENS_CLAUSE.search(before) and _BEFORE_VERB.match(after)
    is_noun = word[0] in _ALSO_NOUNS and not (_AFTER_VERB.search(before) or is_subject)
    return word[0] if is_noun else names[word[0]]
