"""The tools that field a questionnaire. Writers start from an Outline, and readers fill a Builder."""
