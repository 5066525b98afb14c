"""Training the built-in classifier, and the held-out ones that measure it."""
