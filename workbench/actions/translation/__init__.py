"""Carrying an instrument into other languages."""
