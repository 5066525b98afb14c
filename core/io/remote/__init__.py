"""Surveys on the web. The part that is wanted is fetched into local files, which are then read like any others."""
