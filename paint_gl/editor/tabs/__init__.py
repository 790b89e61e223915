"""The kinds of tab: a drawing, a model, a fractal and an inspector."""
