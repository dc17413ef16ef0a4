"""The built-in topics. Each works like a plug-in, and every module in this package counts."""
