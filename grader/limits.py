"""Bounds on input, each far above real use. A refusal names the bound that was passed."""

MB = 1024 * 1024

FILE_BYTES = 100 * MB  # one file, loose or inside an archive
ARCHIVE_BYTES = 8192 * MB  # everything unpacked from one archive
ARCHIVE_DENSE_BYTES = 200 * MB  # of that, from files that unpack to over 100 times their packed size
ARCHIVE_MEMBERS = 100_000
ARCHIVE_DEPTH = 3  # archives within archives

YAML_BYTES = 1 * MB
YAML_ALIASES = 200
YAML_NODES = 50_000  # with aliases expanded
YAML_DEPTH = 30
IMAGE_BYTES = 5 * MB  # a picture in a problem

ANSWER_CHARS = 10_000

EXPRESSION_ITEMS = 100_000  # the length of a list or text that an expression builds, and turns of its loops
EXPRESSION_WORK = 2_000_000  # all the items that one expression or text builds, in lists within lists too
EXPRESSION_CHARS = 200_000  # one expression, or all the {{ }} and {% %} of one text
PROBLEM_NAMES = 5_000  # parameters, `let` values and parts of one problem

SHEET_BYTES = 2 * MB  # the text of one answer sheet
DOCUMENT_BYTES = 50 * MB  # the unpacked text of one Word, OpenDocument or RTF file
DOCUMENT_ELEMENTS = 200_000  # XML elements, HTML tags or RTF commands in one document
PDF_FIELDS = 20_000  # form fields and annotations in one PDF
PDF_PAGES = 200
PDF_CONTENT_BYTES = 16 * MB  # the drawing instructions and fonts of the pages that are read, unpacked
PDF_MARKS = 60_000  # characters, strokes and pictures on the pages that are read

SCAN_PAGES = 20_000  # in one file. A scan that is not in a zip may be larger than FILE_BYTES.
SCAN_PIXELS = 70_000_000  # of one picture: an A3 page at 600 dpi

TABLE_CELLS = 20_000_000  # rows times columns of one table
TABLE_FILLED_CELLS = 10_000_000  # in one file: 2,000 students, 10 attempts each, 500 columns
TABLE_ROWS = 500_000  # rows that hold something, in one file
TABLE_LINES = 1_100_000  # of a CSV file; a spreadsheet has at most 1,048,576 rows
TABLE_COLUMNS = 16_384
WORKBOOK_BYTES = 200 * MB  # unpacked
WORKBOOK_SHEETS = 1_000
WORKBOOK_TAGS = 40_000_000  # XML tags; a filled cell takes about four

ANSWER_DEPTH = 20  # brackets within brackets in an answer
ANSWER_DIGITS = 400  # digits in one number
ANSWER_DEGREE = 4096  # the highest power in a typed polynomial
