"""What the select tool does besides selecting and moving. Each module lists its `GESTURES`, which are classes."""
