"""Set and mark homework on error-control coding."""
