"""From response files to answers on the bank's scales."""
