#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image. ecc-grader itself is in the zip.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")"
[ -d grader ] || cd "${AUTOGRADER_ROOT:-/autograder}/source"

if ! python3 -c 'import ensurepip' 2>/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends python3 python3-venv
fi
if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))'; then
    echo "ecc-grader needs Python 3.10 or later. Choose the base image Ubuntu 22.04, or a newer one." >&2
    exit 1
fi

python3 -m venv .venv
.venv/bin/python -m pip install --no-cache-dir --prefer-binary -r requirements.txt
# A fault should stop the build, not a student's submission.
.venv/bin/python -m grader.gradescope.run --check
