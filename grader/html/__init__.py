"""Statements, values, maths and pages, as HTML."""
