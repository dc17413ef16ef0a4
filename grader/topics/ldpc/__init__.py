"""LDPC codes."""
