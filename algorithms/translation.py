"""The user's language. All strings share one context, so the files in ``i18n/`` hold each of them once."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.messages import Message
from .about import ROOT

CONTEXT = "EcoPattern"
FOLDER = ROOT / "i18n"


def tr(text: str, /, **facts: Any) -> str:
    """``text`` in the user's language, with its ``{named}`` placeholders filled."""
    translated = QCoreApplication.translate(CONTEXT, text)
    return translated.format(**facts) if facts else translated


def words(message: Message) -> str:
    return message.text(tr)


def install(locale: str) -> QTranslator | None:
    """Start translating, if there is a file for ``locale``. The caller keeps the translator, and removes it."""
    name = locale.replace("-", "_")
    if name.lower() in ("zh", "zh_hans", "zh_hans_cn", "zh_sg"):
        name = "zh_CN"
    translator = QTranslator()
    if not translator.load(f"ecopattern_{name}", str(FOLDER)):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
