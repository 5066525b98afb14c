"""Joins Rooftree's texts, the core's among them, to Qt's translation."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ...core.language import use_translator

CONTEXT = "rooftree"
FOLDER = Path(__file__).parents[2] / "i18n"


def translate(text: str) -> str:
    return str(QCoreApplication.translate(CONTEXT, text))


def load_translator(locale: str = "") -> QTranslator | None:
    """Install the translation for `locale`, or for QGIS's language; None if there is none."""
    translator = QTranslator()
    locale = locale or QgsApplication.instance().translation() or QgsApplication.locale()
    if not translator.load(f"{CONTEXT}_{locale}", str(FOLDER), "_-"):  # de_AT falls back to de
        return None
    QCoreApplication.installTranslator(translator)
    use_translator(translate)
    return translator


def remove_translator(translator: QTranslator) -> None:
    use_translator(str)
    QCoreApplication.removeTranslator(translator)
