"""What the tools and gestures for diagrams and constructions share."""
