"""From answers to marks: credit, follow-through, lateness, overrides and class statistics."""
