"""Encodings, zips, tables, workbooks and dates. Nothing here knows of students or problems."""
