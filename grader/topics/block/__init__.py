"""Linear block codes, bounds and rectangular codes."""
