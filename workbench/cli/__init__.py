"""The command line. It parses and prints; the rules are in actions."""
