"""From the bytes of a file to the answers in it, with one module for each kind of file."""
