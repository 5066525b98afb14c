"""Per-point work: the neighbour index, echo ratio, roughness, cell statistics and waveforms."""
