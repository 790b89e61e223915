"""What every layer needs: compiling, threads, limits, errors, colours, rectangles and resources."""
