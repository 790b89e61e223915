"""Exact geometry that knows no pixels: outlines, affine maps, curves, stroking, clipping and fitting."""
