"""The steps of Li and others: dense houses by grey-scale morphology."""
