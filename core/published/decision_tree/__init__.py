"""Hollaus and others: buildings and vegetation from echo ratio, roughness and echo width."""
