"""Showing how a file was read, for correction, before anything is stored or computed."""
