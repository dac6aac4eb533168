"""What experts rate, and how their ratings are stored."""
