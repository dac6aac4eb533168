"""What makes the Python API at home in a notebook."""
