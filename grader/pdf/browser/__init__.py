"""Printing with the Edge, Chrome or Chromium that is installed, for machines without Pango."""
