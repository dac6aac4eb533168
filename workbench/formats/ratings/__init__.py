"""Experts' ratings: tables in any layout, and our own rating sheets."""
