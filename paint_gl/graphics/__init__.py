"""What the model, the Pen and the exporters all speak of: paints, strokes and the display list. It knows no pixels."""
