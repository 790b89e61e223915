"""Reads SVG. `reader` is the place to start."""
