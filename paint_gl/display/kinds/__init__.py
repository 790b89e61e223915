"""Items for the kinds of shape that are more than an outline with a style. Each module lists its `DESCRIBERS`."""
