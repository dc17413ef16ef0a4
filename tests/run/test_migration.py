"""What format 1 said about an attempt is still known in format 2."""

import json
import shutil
from pathlib import Path

import pytest

from grader.run.folder import RunFolder

FORMAT_1 = Path(__file__).parent.parent / "data" / "runs" / "format-1"


@pytest.mark.parametrize(("flagged", "late"), [(True, True), (False, None)])
def test_work_that_the_lms_called_late_stays_so(tmp_path, flagged, late):
    """In format 1, false also meant that the LMS said nothing."""
    folder = RunFolder(shutil.copytree(FORMAT_1, tmp_path / "run"))
    path = folder.path / "attempts.json"
    data = json.loads(path.read_bytes())
    data["submissions"][0]["flagged_late"] = flagged
    path.write_text(json.dumps(data), "utf-8")
    assert folder.inbox(folder.issued()).submissions[0].lms_late is late
