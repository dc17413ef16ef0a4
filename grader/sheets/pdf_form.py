import grader.sheets.pdf.reading  # noqa: F401
