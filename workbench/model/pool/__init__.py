"""Stages, their decisions and rules, and the pool that these give."""
