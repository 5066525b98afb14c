"""Which files of the checkout make up the plugin."""

from __future__ import annotations

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

_FILES = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md", "CHANGELOG.md")
_FOLDERS = ("algorithms", "core", "icons", "i18n", "docs")


def shipped_files(root: Path = ROOT) -> list[Path]:
    """Their paths from `root`, in a fixed order. Caches, hidden files and uncompiled translations stay behind."""
    paths = [root / name for name in _FILES] + [path for name in _FOLDERS for path in (root / name).rglob("*")]
    files = [path.relative_to(root) for path in paths if path.is_file() and path.suffix not in (".ts", ".pyc")]
    return sorted(path for path in files if not any(part.startswith((".", "__pycache__")) for part in path.parts))
