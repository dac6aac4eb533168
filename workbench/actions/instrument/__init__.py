"""Designing the instrument's scales, forms and scores."""
