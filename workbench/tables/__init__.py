"""The one reader and the one writer for CSV and Excel tables."""
