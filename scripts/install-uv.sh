#!/bin/sh
# Puts uv at .tools/bin/uv, with whichever of pip and venv this Python has.
set -eu
python=$1
"$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' || {
    echo "chromalatch needs Python 3.11 or later; name one with: make PYTHON=python3.11" >&2
    exit 2
}
if "$python" -m pip --version >/dev/null 2>&1; then
    "$python" -m pip install --quiet --upgrade --target .tools uv
elif "$python" -m venv .tools >/dev/null 2>&1; then
    .tools/bin/python -m pip install --quiet uv
elif command -v uv >/dev/null; then
    mkdir -p .tools/bin && ln -sf "$(command -v uv)" .tools/bin/uv
else
    echo "$python has neither pip nor venv; on Debian or Ubuntu: apt-get install python3-venv" >&2
    exit 2
fi
