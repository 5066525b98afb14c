"""From footprints and the points over them to roof faces and closed solids. `model.model_buildings` does it all."""
