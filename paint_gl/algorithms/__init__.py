"""The raster and geometry algorithms, one module a family. `docs/algorithms.md` is the guided tour."""
