"""The steps of Muller, Kim and Kelvin: LiDAR fused with imagery."""
