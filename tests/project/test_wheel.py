"""The wheel holds everything, and works away from the checkout."""

import os
import subprocess
import sys
import zipfile

from tests.course import ROOT, read_rows


def test_the_demo_runs_from_the_wheel_alone_and_without_pango_or_a_browser(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(tmp_path)]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    (site / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    code = "import grader.cli, grader.resources as r; print(r.BANK); grader.cli.main(['demo'])"
    environment = os.environ | {"PYTHONPATH": str(site), "GRADER_BROWSER": str(tmp_path / "absent")}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=environment, capture_output=True, text=True
    )

    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(str(site))
    assert "Pango" in done.stderr
    assert len(read_rows(tmp_path / "demo" / "grades.csv")) == 12
    assert len(list((tmp_path / "demo" / "handouts").glob("*.html"))) == 12
    assert list((tmp_path / "demo" / "handouts" / "fonts").glob("*.txt")), "the fonts' licences"
