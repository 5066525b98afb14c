"""Three published methods in full. Each folder has the steps that only its paper uses, and their chain."""
