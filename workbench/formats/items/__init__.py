"""Item pools, from tables and plain lists."""
