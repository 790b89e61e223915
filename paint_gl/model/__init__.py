"""Key points, shapes and styles as immutable records, and the Drawing that holds them."""
