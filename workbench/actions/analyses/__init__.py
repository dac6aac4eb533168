"""Analyses of response files. Each gives a result that can show itself, and can be kept as evidence."""
