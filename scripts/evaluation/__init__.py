"""Scoring Rooftree on real, labelled surveys. docs/test-data.md says where they come from.

The measures share no code with the plugin, so that a fault in it cannot hide in its own score.
"""
