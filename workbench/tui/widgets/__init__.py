"""Widgets that know nothing of banks. None of them reads a user's text as markup."""
