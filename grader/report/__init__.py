"""The class report: statistics, matching answers and report.html."""
