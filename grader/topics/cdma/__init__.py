"""CDMA."""
