"""PDF. `writer` is the place to start."""
