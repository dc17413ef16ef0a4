"""The names of the files and folders in a run folder. No other package spells them."""

ISSUED = "issued.json"
KEY = "key.csv"
OVERRIDES = "overrides.csv"
ATTEMPTS = "attempts.json"
DECISIONS = "decisions.json"
RESULTS = "results.json"
GRADES = "grades.csv"
REVIEW = "review.csv"
CHANGES = "changes.csv"
REPORT = "report.html"
PAGE_MAP = "page-map.json"

HANDOUTS = "handouts"
SHEETS = "answer-sheets"
SOLUTIONS = "solutions"
FEEDBACK = "feedback"
PICTURES = "pictures"  # of scanned answers and pages
MAIL = "mail"
MAIL_LOG = "mail/log.jsonl"
EARLIER = "earlier"  # what was set aside, and copies of tables that a person edited

PAGES = ".pages.json"
MARKED = ".marked.json"
WRITTEN = ".written.json"
LOCK = ".lock"
SCRATCH = ".writing"

MARKS = (ATTEMPTS, DECISIONS, RESULTS, GRADES, REVIEW, CHANGES, REPORT)  # what `grade` writes
OWN_FILES = (ISSUED, KEY, OVERRIDES, PAGE_MAP, *MARKS)
