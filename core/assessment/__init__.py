"""How well a map agrees with a reference."""
