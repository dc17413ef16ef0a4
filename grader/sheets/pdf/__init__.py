"""The answers in a PDF: in a handout's fields, on its pages, or in a document of the student's own."""
