"""The Python API. A function here checks its arguments, runs a workflow, and returns objects in the caller's CRS."""

from .main import delineate, delineate_surface

__all__ = ["delineate", "delineate_surface"]
