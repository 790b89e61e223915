"""TikZ that a person can go on editing. `writer` is the place to start."""
