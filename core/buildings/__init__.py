"""From blocks to measured houses: `separate` cuts them along party walls, and `measure` gives their attributes."""
