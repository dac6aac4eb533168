"""What is known about the items, and whether it still holds."""
