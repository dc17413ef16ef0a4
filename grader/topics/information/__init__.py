"""Information and channel capacity."""
