"""General steps run over a whole survey, from which the chains are built."""
