"""Taking the pool through its stages."""
