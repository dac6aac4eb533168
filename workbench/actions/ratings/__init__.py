"""Experts' ratings, from their sheets to content validity."""
