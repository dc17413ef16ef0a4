"""The Internet checksum, framing and ARQ."""
