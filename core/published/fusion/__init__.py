"""Muller, Kim and Kelvin: buildings and trees from LiDAR fused with imagery."""
