"""What the writers of SVG, PDF and TikZ share. Each is a `painter.VectorPainter`."""
