"""Keep i18n/rooftree_<language>.ts in step with the source, and compile it.

    python -m rooftree.scripts.translations update              what `make translations` runs
    python -m rooftree.scripts.translations export de todo.json  the texts that German lacks
    python -m rooftree.scripts.translations import de done.json  a new language's file is made here

The export is {file: {key: English}}. The import takes the same shape with translations in place of
the English, or simply {key: translation}, and may be partial. Qt Linguist edits the .ts files too.
"""

from __future__ import annotations

import argparse
import ast
import hashlib
import json
import shutil
import string
import subprocess
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from ..algorithms.framework.translator import CONTEXT, FOLDER
from ..algorithms.models.shipped_model import read_model
from .shipped import ROOT, shipped_files

_HEAD = """<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, and not reviewed by a native speaker. -->
<TS version="2.1" language="{language}" sourcelanguage="en_GB">
<context>
    <name>{context}</name>
"""
_MESSAGE = """    <message>
        <location filename="../{file}"/>
        <source>{source}</source>
        <translation{state}>{translation}</translation>
    </message>
"""


def source_texts(root: Path = ROOT) -> dict[str, str]:
    """Every text that a user can see, with the first file that has it."""
    texts: dict[str, str] = {}
    for path in shipped_files(root):
        if reader := {".py": _literals, ".model3": _model_texts}.get(path.suffix):
            for text in reader(root / path):
                texts.setdefault(text, path.as_posix())
    return texts


def languages(folder: Path = FOLDER) -> list[str]:
    return sorted(path.stem.removeprefix(f"{CONTEXT}_") for path in folder.glob(f"{CONTEXT}_*.ts"))


def read_catalogue(language: str, folder: Path = FOLDER) -> dict[str, str]:
    """The finished translations of one language, by their English."""
    path = folder / f"{CONTEXT}_{language}.ts"
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    finished = (message for message in messages if message.find("translation[@type]") is None)
    pairs = ((message.findtext("source", ""), message.findtext("translation", "")) for message in finished)
    return {source: translation for source, translation in pairs if translation}


def write_catalogue(language: str, texts: Mapping[str, str], known: Mapping[str, str], folder: Path = FOLDER) -> Path:
    """Write the .ts file. It has no line numbers, so it changes only when a text does."""
    messages = (
        _MESSAGE.format(
            file=file,
            source=escape(text),
            state="" if text in known else ' type="unfinished"',
            translation=escape(known.get(text, "")),
        )
        for text, file in texts.items()
    )
    path = folder / f"{CONTEXT}_{language}.ts"
    path.write_text(
        _HEAD.format(language=language, context=CONTEXT) + "".join(messages) + "</context>\n</TS>\n", "utf-8"
    )
    return path


def compile_catalogue(path: Path) -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or shutil.which("lrelease")
    if lrelease is None:
        raise SystemExit("Qt's lrelease is missing; `make translations` installs it.")
    subprocess.run([lrelease, "-silent", "-nounfinished", str(path), "-qm", str(path.with_suffix(".qm"))], check=True)


def key_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:7]


def untranslated(texts: Mapping[str, str], known: Mapping[str, str]) -> dict[str, dict[str, str]]:
    """The texts that are not `known`, by file and key."""
    grouped: dict[str, dict[str, str]] = {}
    for text, file in texts.items():
        if text not in known:
            grouped.setdefault(file, {})[key_of(text)] = text
    return grouped


def accept(
    answers: Mapping[str, str | Mapping[str, str]], texts: Mapping[str, str]
) -> tuple[dict[str, str], list[str]]:
    """Match translations to their English; return those that fit, and a complaint about each other."""
    by_key = {key_of(text): text for text in texts}
    accepted, complaints = {}, []
    for name, answer in answers.items():
        for key, translation in ({name: answer} if isinstance(answer, str) else answer).items():
            if key not in by_key:
                complaints.append(f"{key}: no text has this key; its English may have changed")
            elif not translation.strip() or places(translation) != places(by_key[key]):
                complaints.append(f"{key}: is empty, or its places in braces differ from those of {by_key[key]!r}")
            else:
                accepted[by_key[key]] = translation
    return accepted, complaints


def places(text: str) -> set[tuple[str, str | None, str | None]] | None:
    """The {named} places of a text with their formats, or None if its braces do not pair."""
    try:
        return {(name, spec, kind) for _, name, spec, kind in string.Formatter().parse(text) if name is not None}
    except ValueError:
        return None


def _literals(path: Path) -> Iterator[str]:
    calls = (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id == "tr":
            text = call.args[0]
            if not (isinstance(text, ast.Constant) and isinstance(text.value, str)):
                raise SystemExit(f"{path}:{call.lineno}: tr() needs a plain string literal")
            yield text.value


def _model_texts(path: Path) -> Iterator[str]:
    found: dict[str, str] = {}
    read_model(path, lambda text: found.setdefault(text, text))
    return iter(found)


def _update(language: str, texts: Mapping[str, str], new: Mapping[str, str]) -> None:
    known = {**read_catalogue(language), **new}
    compile_catalogue(write_catalogue(language, texts, known))
    print(f"{language}: {len(texts.keys() & known.keys())} of {len(texts)} texts are translated")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update")
    for name in ("export", "import"):
        command = commands.add_parser(name)
        command.add_argument("language", help="a code such as de or pt_BR")
        command.add_argument("file", type=Path)
    arguments, texts = parser.parse_args(), source_texts()
    if arguments.command == "update":
        for language in languages():
            _update(language, texts, {})
    elif arguments.command == "export":
        todo = untranslated(texts, read_catalogue(arguments.language))
        arguments.file.write_text(json.dumps(todo, ensure_ascii=False, indent=1) + "\n", "utf-8")
        print(f"{arguments.file}: {sum(map(len, todo.values()))} texts to translate")
    else:
        accepted, complaints = accept(json.loads(arguments.file.read_text("utf-8")), texts)
        _update(arguments.language, texts, accepted)
        if complaints:
            raise SystemExit("Left out:\n" + "\n".join(complaints))


if __name__ == "__main__":
    main()
