"""What `run_autograder` runs on Gradescope, from the unpacked zip: one submission in, results.json out.

Standard output is for the instructor; Gradescope hides it from students.
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

from grader.errors import InputError
from grader.files.archives import read_file
from grader.gradescope.contract import Json, read_metadata, results_json
from grader.gradescope.reading import answers_check, file_check, read_upload
from grader.marking.overrides import overrides_by_student
from grader.marking.student import mark_student
from grader.run.files import write_atomic
from grader.run.folder import RunFolder

RUN = "run"  # the run folder inside the zip


def autograde(root: Path, folder: RunFolder) -> Json:
    issued = folder.issued()
    assignment = issued.assignment
    file = root / "submission_metadata.json"
    metadata = read_metadata(read_file(file), str(file))
    upload = read_upload(root / "submission", issued, metadata)
    checks = [file_check(upload, root / "submission")]
    review = list(upload.review)
    result, withhold = None, False

    if student := upload.student:
        overrides = overrides_by_student(folder.decisions(issued), assignment)
        own = overrides[student.id]
        variants = assignment.variants(issued.givens[student.id])
        work = [upload.work] if upload.work else []
        result, more = mark_student(assignment, student, variants, work, own, unmarked=not work)
        review += more
        if upload.work:
            checks.append(answers_check(assignment, variants, upload.work))
        # Keys must not appear to a student who can still hand in after Gradescope has closed for the class.
        latest = max(
            filter(None, (own.with_class(work).due, metadata.own_due, metadata.own_closes, metadata.created)),
            default=None,
        )
        withhold = bool(latest and metadata.closes and latest > metadata.closes)
        print(f"{student.id} {student.name}: {result.status}")
    if metadata.created is None:
        print("The metadata has no readable created_at, so the work counts as on time.")
    for item in review:
        print(f"To review ({item.kind}): {' '.join(filter(None, (item.label, item.source)))}: {item.reason}")

    titles = {
        label: f"{item.problem.title}: {name.replace('_', ' ')}" + " (bonus)" * item.bonus
        for item in assignment.items
        for name, label in item.labels.items()
    }
    return results_json(checks, result, titles, withhold)


def rehearse(folder: RunFolder) -> None:
    """Fail now if this machine cannot read a PDF or solve the assignment."""
    import grader.sheets.pdf.drawing
    import grader.sheets.pdf.reading  # noqa: F401

    issued = folder.issued()
    issued.assignment.variants(issued.givens[issued.students[0].id])
    print(f"Ready to mark {issued.assignment.title} for {len(issued.students)} students.")


def main(argument: str) -> None:
    """`argument` is the autograder's root, or --check. On a failure, the script's own results.json stands."""
    folder = RunFolder(RUN)
    try:
        if argument == "--check":
            rehearse(folder)
        else:
            results = json.dumps(autograde(Path(argument), folder), indent=1, allow_nan=False)
            write_atomic(Path(argument, "results", "results.json"), results.encode())
    except InputError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main(sys.argv[1])
