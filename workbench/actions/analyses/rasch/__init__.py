"""Rasch analysis: its remedies, its figures, and the metric that it yields."""
