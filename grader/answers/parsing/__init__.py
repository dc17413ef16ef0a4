"""The steps of reading that the answer types share."""
