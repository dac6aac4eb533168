"""The workspace on disk: YAML, locks and atomic writes."""
