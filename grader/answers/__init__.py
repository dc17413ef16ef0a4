"""Answer types."""
