"""The terminal UI. It shows and asks; the rules are in actions."""
