"""What a reader understood of a user's file, and the rules that all readers share."""
