"""The review page: a small local server, and what it shows and records."""
