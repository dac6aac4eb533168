"""The development report, one module for each group of sections."""
