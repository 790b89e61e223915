"""The built-in pictures that are not drawings: fractals and solids."""
