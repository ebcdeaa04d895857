def test_the_junit_file_cannot_replace_the_baseline(cli, tmp_path):
    (tmp_path / "plain.cube").write_text("LUT_1D_SIZE 2\n0 0 0\n1 1 1\n")
    cli("build", "plain.cube", "--set", "fit.method=patent", "-o", "core", cwd=tmp_path)
    saved = tmp_path / "saved.json"
    saved.write_text(text := '{"delta_e": {"max": 1}}')
    result = cli("accuracy", tmp_path / "core", "--baseline", saved, "--junit", saved, status=2)
    assert "is also an input" in result.stderr
    assert saved.read_text() == text
