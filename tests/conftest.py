import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from chromalatch_sim import tools

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cli():
    """Run the command as a user would. `status` is the exit status that the test expects."""

    def run(*arguments, stdin="", status=0, **options):
        result = subprocess.run(
            [sys.executable, "-m", "chromalatch_cli", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            text=isinstance(stdin, str),
            **options,
        )
        assert result.returncode == status, f"{result.stdout}\n{result.stderr}"
        return result

    return run


@pytest.fixture(scope="session")
def sample_data():
    """A folder of third-party LUTs, images, profiles and measurements; not part of the project."""
    folder = os.environ.get("CHROMALATCH_SAMPLE_DATA", "")
    if not folder or not Path(folder).is_dir():
        pytest.skip("CHROMALATCH_SAMPLE_DATA names no folder of third-party sample files")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def icarus():
    if not shutil.which("iverilog"):
        message = "ICARUS VERILOG IS MISSING: install the `iverilog` package"
        if os.environ.get("CI") == "true":
            pytest.fail(message)
        pytest.skip(message)


@pytest.fixture(scope="session")
def verilator():
    try:
        tools.choose_simulator("verilator", tools.VERILATOR_FOR_COCOTB)
    except tools.MissingTool as error:
        pytest.skip(str(error))


@pytest.fixture(params=["icarus", "verilator"])
def simulator(request):
    request.getfixturevalue(request.param)
    return request.param
