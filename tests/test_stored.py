"""What a release wrote must open in every later one. The files in stored/ are never regenerated."""

import shutil
from pathlib import Path

import imagecodecs
import pytest

VERSIONS = sorted((Path(__file__).parent / "stored").iterdir())


@pytest.fixture(params=VERSIONS, ids=lambda folder: folder.name)
def stored(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "stored")


def test_the_build_gives_the_same_codes(cli, stored):
    result = cli("eval", stored / "build", stdin=(stored / "inputs.txt").read_text())
    assert result.stdout == (stored / "outputs.txt").read_text()


def test_the_build_verifies(cli, stored, icarus):
    assert "PASSED" in cli("verify", stored / "build", "--sim", "icarus").stdout


def test_the_baseline_still_holds(cli, stored):
    result = cli("accuracy", stored / "build", "--baseline", stored / "baseline.json")
    assert "Accuracy passed" in result.stdout


def test_the_design_builds_for_the_old_core(cli, stored):
    cli("build", "build/design.toml", "--like", "build", "-o", "again", cwd=stored)
    assert (stored / "again/software/stored_upload.bin").exists()


def test_the_encoded_image_renders_as_it_was(cli, stored):
    cli("render", "encoding-output", "encoded.exr", "-o", "back.png", cwd=stored)
    assert imagecodecs.imread(stored / "back.png").tolist() == [[[200, 60, 30], [128, 128, 128]]]
