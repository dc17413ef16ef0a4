"""HTML to PDF. Only `render.printer` imports this package, which loads WeasyPrint."""
