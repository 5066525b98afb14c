"""Li, Zhu, Tachibana and Shimamura: dense houses by grey-scale morphology."""
