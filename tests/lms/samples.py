"""The reconstructed downloads in tests/data/lms, and what they are known to hold."""

from pathlib import Path

DATA = Path(__file__).parents[1] / "data" / "lms"
ZOE, JURGEN, ANA, SAM, XIAO = IDS = ["0012345", "0012346", "0000789", "0450001", "0098760"]
NAMES = ["Zoé D'Exemple", "Jürgen Müller-Beispiel", "Ana María Placeholder", "Sam van Voorbeeld", "小明 示例"]
USERNAMES = ["zdexemple", "jmueller", "aplaceholder", "svoorbeeld", "xshili"]
ROSTERS = [
    "canvas_gradebook.csv",
    "canvas_gradebook_semicolon_bom.csv",
    "moodle_gradebook.csv",
    "moodle_grading_worksheet.csv",
    "blackboard_gradebook.csv",
    "blackboard_gradebook_utf16.xls",
    "brightspace_gradebook.csv",
    "gradescope_roster.csv",
    "gradescope_course_grades.csv",
]
TYPED = {
    ZOE: ["00101101", "0xE4F", "-1 +1 -3"],
    JURGEN: ["0001", "1E5", "+1 -1 +1"],
    ANA: ["00101101", "e4f", "-1, +1, -3"],
    XIAO: ["00000000", "0x0E4F", "(-1 +1 -3)"],
}
