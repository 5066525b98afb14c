"""The pictures of the method pages, drawn from the simulated survey."""
