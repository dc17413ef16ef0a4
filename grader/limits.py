"""Bounds on input, each far above real use. A refusal names the bound that was passed."""

MB = 1024 * 1024

FILE_BYTES = 100 * MB  # one file, loose or inside an archive
ARCHIVE_BYTES = 8192 * MB  # everything unpacked from one archive
ARCHIVE_MEMBERS = 100_000
ARCHIVE_DEPTH = 3  # archives within archives

YAML_BYTES = 1 * MB
YAML_ALIASES = 200
YAML_NODES = 50_000  # with aliases expanded
YAML_DEPTH = 30
IMAGE_BYTES = 5 * MB  # a picture in a problem

ANSWER_CHARS = 10_000

EXPRESSION_ITEMS = 100_000  # the length of a list or text that an expression builds, and turns of its loops

SHEET_BYTES = 2 * MB  # the text of one answer sheet
DOCUMENT_BYTES = 50 * MB  # the unpacked text of one Word, OpenDocument or RTF file
TABLE_CELLS = 20_000_000  # rows times columns of one table
PDF_FIELDS = 20_000  # form fields and annotations in one PDF

ANSWER_DEPTH = 20  # brackets within brackets in an answer
ANSWER_DIGITS = 400  # digits in one number
ANSWER_DEGREE = 4096  # the highest power in a typed polynomial
