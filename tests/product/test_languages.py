"""The shipped translations. `make translations` and scripts/translations.py keep them complete."""

import json
import os
import subprocess
import sys

import pytest

from rooftree.algorithms.framework.translator import FOLDER, load_translator, remove_translator, translate
from rooftree.scripts import translations

LANGUAGES = ("de", "ja")

# QGIS fixes its language as it starts, so each needs a process of its own.
SHOW_INTERFACE = """
import json, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from rooftree import classFactory

application = QgsApplication([], False, sys.argv[1])
application.initQgis()
plugin = classFactory(None)
plugin.initProcessing()
provider = application.processingRegistry().providerById("rooftree")
try:
    values = {"INPUT": sys.argv[1] + "/absent.laz", "BUILDINGS": "TEMPORARY_OUTPUT"}
    provider.algorithm("delineate").run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
except QgsProcessingException as error:
    titles = {tool.id(): tool.displayName() for tool in provider.algorithms()}
    print(json.dumps({"provider": provider.longName(), "titles": titles, "error": str(error)}))
"""


@pytest.fixture(scope="module")
def texts():
    return translations.source_texts()


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_translation_is_missing_or_left_over(language, texts):
    known = translations.read_catalogue(language)
    assert sorted(texts.keys() ^ known.keys()) == [], "see scripts/translations.py"
    assert [text for text in texts if translations.places(text) != translations.places(known[text])] == []
    assert "Machine-translated" in (FOLDER / f"rooftree_{language}.ts").read_text("utf-8")[:200]


@pytest.mark.parametrize("locale", ["de", "de_AT", "ja_JP"])
def test_the_compiled_file_loads_and_is_current(provider, locale):
    known, translator = translations.read_catalogue(locale[:2]), load_translator(locale)
    try:
        assert {text: translate(text) for text in known} == known, "run `make translations`"
    finally:
        remove_translator(translator)


def test_a_language_without_a_translation_stays_english(provider):
    assert load_translator("fi_FI") is None


@pytest.mark.parametrize("language", LANGUAGES)
def test_tools_models_and_the_core_speak_the_users_language_under_the_same_ids(provider, language, tmp_path):
    environment = {**os.environ, "LC_ALL": "", "LC_MESSAGES": "", "LC_NUMERIC": "", "LANGUAGE": "", "LANG": language}
    environment["PYTHONUTF8"] = "1"
    ended = subprocess.run([sys.executable, "-c", SHOW_INTERFACE, tmp_path], env=environment, stdout=subprocess.PIPE)
    shown, known = json.loads(ended.stdout), translations.read_catalogue(language)
    assert shown["titles"] == {tool.id(): known[tool.displayName()] for tool in provider.algorithms()}
    assert known["machine-translated"] in shown["provider"]
    assert "absent.laz" in shown["error"]
    assert "does not exist" not in shown["error"]
