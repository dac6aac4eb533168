"""The tabs of a bank, one module each."""
