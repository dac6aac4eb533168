"""The texts to translate, everyone's work on them, and where each stands."""
