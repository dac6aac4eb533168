"""Making and checking a bank as a whole."""
