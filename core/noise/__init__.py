"""Finding the returns from things that do not stand on the ground."""
