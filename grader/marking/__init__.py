"""From answers to marks: credit, follow-through, lateness and overrides."""
