"""SVG figures drawn from a student's own parameters."""
