"""Items, scales, decisions and their replay. No file is read or written here."""
