"""From files and tables to attempts by known students, and the roster."""
