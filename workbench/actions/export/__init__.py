"""Releases, and the files that are made from them."""
