"""Mail: writing it, sending it over TLS, and remembering what has gone."""
