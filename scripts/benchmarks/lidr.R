# From a point cloud to crown polygons with lidR: Rscript lidr.R INPUT OUTPUT.gpkg
#
# The quickest way that is still sound. Only positions are read, the ground is filtered on the lowest point of each
# square metre, and the trees are found on a raster.
suppressPackageStartupMessages(library(lidR))
options(lidR.progress = FALSE)
set_lidr_threads(0)
paths <- commandArgs(trailingOnly = TRUE)

cloud <- readLAS(paths[1], select = "xyz")
lowest <- decimate_points(cloud, lowest(1))
lowest <- classify_ground(lowest, pmf(ws = c(3, 9, 27), th = c(0.4, 1.0, 2.5)), last_returns = FALSE)
surface <- rasterize_canopy(cloud, 0.5, p2r())
terrain <- rasterize_terrain(lowest, 1, tin())
canopy <- terra::focal(surface - terra::resample(terrain, surface), 3, "mean", na.rm = TRUE)
tops <- locate_trees(canopy, lmf(ws = 5, hmin = 2))
crowns <- terra::as.polygons(dalponte2016(canopy, tops)())
terra::writeVector(crowns, paths[2], overwrite = TRUE)
cat("crowns", nrow(crowns), "\n")
