"""Forms and reports, made from templates/."""
