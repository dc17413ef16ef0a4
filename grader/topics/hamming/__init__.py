"""Hamming and SECDED codes."""
