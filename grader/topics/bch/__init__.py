"""Minimal polynomials and BCH codes."""
