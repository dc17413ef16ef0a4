"""Error probabilities and noise."""
