"""Displays that problem texts call. Each module here lists its own in `DISPLAYS`."""
