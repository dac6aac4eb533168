"""What a user can do, one module a topic. The command line, the UI and the Python API all call these."""
