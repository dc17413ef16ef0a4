"""Pages: HTML, maths, figures and PDF."""
