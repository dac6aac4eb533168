"""Numbers in, typed results out. Nothing here knows of banks or files."""
