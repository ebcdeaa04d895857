"""Measure every preset, or those named, and save the results that the tests hold them to."""

import subprocess
import sys
import tempfile
from pathlib import Path

from chromalatch.design import presets

BASELINES = Path(__file__).parent.parent / "tests" / "baselines"
COMMAND = [sys.executable, "-m", "chromalatch_cli"]


def main() -> None:
    BASELINES.mkdir(exist_ok=True)
    for name in sys.argv[1:] or presets.names():
        with tempfile.TemporaryDirectory() as build:
            subprocess.run([*COMMAND, "build", name, "-o", build], check=True)
            result = subprocess.check_output([*COMMAND, "accuracy", build, "--json"])
        (BASELINES / f"{name}.json").write_bytes(result)


if __name__ == "__main__":
    main()
