"""Finite fields and Reed-Solomon codes."""
