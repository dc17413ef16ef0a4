"""The Internet checksum and bit stuffing."""
