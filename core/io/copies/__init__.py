"""Copies of a survey, of any mix of formats, as one LAS or LAZ file."""

from .records import write_copy

__all__ = ["write_copy"]
