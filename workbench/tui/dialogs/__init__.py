"""What the UI asks before it calls an action, one module a topic."""
