"""Reading handwritten answers from scans and photos of printed handouts."""
