"""Kept analyses and interview notes, and what they rest on."""
