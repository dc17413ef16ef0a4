"""Source coding."""
