"""The Mandelbrot set and iterated function systems."""
