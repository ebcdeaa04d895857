"""`apply` and `eval`, as a user runs them."""

import json
import os
import signal
import subprocess
import sys
import time

import numpy as np
import pytest

import chromalatch
from chromalatch.fixed.model import evaluate
from chromalatch.io.images.reading import read_image
from chromalatch.io.images.writing import write_image

TEN_BITS = ["fit.method=patent", "core.input_bits=10", "core.output_bits=10", "core.cells=4"]


def build(cli, folder, *keys):
    cli("build", "fig3-rgb", *(f"--set={key}" for key in (*TEN_BITS, *keys)), "-o", folder)
    return folder


@pytest.fixture(scope="module")
def core(cli, tmp_path_factory):
    return build(cli, tmp_path_factory.mktemp("apply") / "core")


def write_frames(folder, numbers, shape=(5, 7, 3)):
    frames = {n: np.random.default_rng(n).integers(0, 1024, shape) for n in numbers}
    for number, codes in frames.items():
        write_image(folder / f"shot.{number:04d}.dpx", codes, 10)
    return frames


def assert_frames(core, frames, pattern):
    table = chromalatch.load(core).table
    for number, codes in frames.items():
        result = read_image(pattern.with_name(pattern.name % number))
        np.testing.assert_array_equal(result.pixels, evaluate(table, codes))


def test_eval_engines_agree(cli, core):
    codes = np.random.default_rng(0).integers(0, 1024, (50, 3))
    text = "".join(f"{r} {g} {b}\n" for r, g, b in codes)
    model, rtl, unrounded = (
        cli("eval", core, "--engine", engine, stdin=text).stdout.splitlines()
        for engine in ("model", "rtl", "float")
    )
    opened = chromalatch.load(core)
    assert model == rtl == [" ".join(map(str, row)) for row in evaluate(opened.table, codes)]
    np.testing.assert_allclose(
        np.loadtxt(unrounded), opened.transform(codes / 1023) * 1023, atol=1e-4
    )


def test_eval_prints_nothing_if_any_row_is_bad(cli, core):
    result = cli("eval", core, stdin="1 2 3\n4 5 1024\n", status=2)
    assert result.stdout == ""
    assert "line 2" in result.stderr
    assert cli("eval", core, stdin="").stdout == ""


def test_eval_and_apply_start_without_the_slow_libraries(cli, core, tmp_path):
    write_frames(tmp_path, [1])
    for arguments in (["eval", core], ["apply", core, tmp_path / "shot.0001.dpx", "out.dpx"]):
        timed = os.environ | {"PYTHONPROFILEIMPORTTIME": "1"}
        log = cli(*arguments, stdin="1 2 3", env=timed, cwd=tmp_path).stderr
        imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
        assert "numpy" in imported
        assert not imported & {"scipy", "colour", "amaranth", "chromalatch.design.schema"}


@pytest.mark.parametrize("engine", ["model", "rtl", "float"])
def test_one_image(cli, core, tmp_path, engine):
    codes = write_frames(tmp_path, [1])[1]
    cli("apply", core, tmp_path / "shot.0001.dpx", tmp_path / "out.dpx", "--engine", engine)
    opened = chromalatch.load(core)
    expected = evaluate(opened.table, codes)
    if engine == "float":
        expected = np.floor(opened.transform(codes / 1023) * 1023 + 0.5)
    np.testing.assert_array_equal(read_image(tmp_path / "out.dpx").pixels, expected)


def test_the_input_is_never_overwritten(cli, core, tmp_path):
    write_frames(tmp_path, [1, 2])
    frame = tmp_path / "shot.0001.dpx"
    before = frame.read_bytes()
    (tmp_path / "link.dpx").symlink_to(frame)
    for source, target in ((frame, tmp_path / "link.dpx"), (tmp_path / "shot.####.dpx", tmp_path)):
        assert "also an input" in cli("apply", core, source, target, status=2).stderr
    assert frame.read_bytes() == before


def test_a_sequence_makes_only_what_is_missing_or_stale(cli, core, tmp_path):
    frames, out = write_frames(tmp_path / "in", range(1, 7)), tmp_path / "out/graded.%06d.dpx"

    def written(folder, *options):
        result = cli("apply", folder, tmp_path / "in/shot.%04d.dpx", out, *options)
        assert_frames(folder, frames, out)
        return int(result.stdout.split(": ")[-1].split()[0])

    assert written(core) == 6
    (out.parent / "graded.000001.dpx").unlink()
    (out.parent / "graded.000002.dpx").write_bytes(b"cut short")
    frames |= write_frames(tmp_path / "in", [3], shape=(4, 4, 3))
    assert written(core, "--jobs=1") == 3
    assert written(core, "--jobs=1", "--restart") == 6
    assert written(build(cli, tmp_path / "other", "source.viewing.white=A"), "--jobs=1") == 6


def test_a_bad_frame_stops_the_job_and_notes_come_from_workers(cli, core, tmp_path):
    for number in range(3):
        write_image(tmp_path / f"in/{number}.png", np.full((2, 2, 3), number), 8)
    assert cli("apply", core, tmp_path / "in", tmp_path / "out").stderr.count("has 8 bits") == 1
    (tmp_path / "in/1.png").write_bytes(b"")
    assert "1.png" in cli("apply", core, tmp_path / "in", tmp_path / "out", status=2).stderr


def test_an_interrupted_sequence_leaves_no_draft_and_carries_on(cli, core, tmp_path):
    frames, out = write_frames(tmp_path, range(4)), tmp_path / "out"
    os.mkfifo(stuck := tmp_path / "shot.0004.dpx")  # holds one worker until the interruption
    arguments = ["apply", core, tmp_path / "shot.####.dpx", out]
    journal = out / ".chromalatch-frames.jsonl"
    with subprocess.Popen([sys.executable, "-m", "chromalatch_cli", *arguments]) as job:
        while job.poll() is None and not (
            journal.exists() and journal.read_text().count("\n") == 4
        ):
            time.sleep(0.05)
        job.send_signal(signal.SIGTERM)
    assert job.returncode == 130
    assert {json.loads(line)["frame"] for line in journal.read_text().splitlines()} == {
        path.name for path in out.iterdir() if path != journal
    }
    stuck.unlink()
    frames |= write_frames(tmp_path, [4])
    assert "1 frames written, 4 already finished" in cli(*arguments).stdout
    assert_frames(core, frames, out / "shot.%04d.dpx")


def test_spatial_mapping_runs_ahead_of_the_core(cli, tmp_path):
    wide = build(cli, tmp_path / "core", "source.medium=rec2020")
    codes = np.random.default_rng(0).integers(0, 1024, (9, 9, 3))
    write_image(tmp_path / "in.dpx", codes, 10)
    cli("apply", wide, "in.dpx", "out.dpx", "--spatial", "distances,reset=limits", cwd=tmp_path)
    assert (read_image(tmp_path / "out.dpx").pixels != chromalatch.load(wide).apply(codes)).any()
    refused = cli(
        "apply", wide, "in.dpx", "out.dpx", "--spatial", "pyramids", cwd=tmp_path, status=2
    )
    assert "pyramid, distances" in refused.stderr
