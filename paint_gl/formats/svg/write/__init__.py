"""Writes SVG. `writer` is the place to start."""
