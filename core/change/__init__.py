"""What changed between two surveys, decided from their heights as well as from the objects found in them."""
