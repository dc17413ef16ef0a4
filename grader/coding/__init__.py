"""The reference solver: pure mathematics that returns its results with their steps."""
