"""CRCs, polynomials and cyclic codes."""
