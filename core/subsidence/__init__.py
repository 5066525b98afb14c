"""Screening buildings for subsidence from trees on shrinkable soil."""
