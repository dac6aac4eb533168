"""From respondents' answers to variables and scores."""
