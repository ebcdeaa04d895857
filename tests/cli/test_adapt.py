import numpy as np
import pytest

DESIGN = """
[source.viewing]
white = [0.96755, 0.99979, 1.168]
contrast = 1.1
[destination.viewing]
white = [0.9927, 1.00027, 0.763]
[adaptation]
model = "partial"
"""


@pytest.fixture
def design(tmp_path):
    (tmp_path / "viewing.toml").write_text(DESIGN)
    return tmp_path / "viewing.toml"


def test_prints_the_patents_example_from_viewing_keys_alone(cli, design):
    result = cli("adapt", design, stdin="0.365 0.222 0.324\n0.077,0.146,0.133\n0 0 0\n")
    expected = [[0.407, 0.256, 0.238], [0.103, 0.173, 0.106], [0, 0, 0]]
    assert np.loadtxt(result.stdout.splitlines()) == pytest.approx(np.array(expected), abs=0.0015)
    assert result.stderr == ""


def test_no_input_gives_no_output(cli, design):
    assert cli("adapt", design).stdout == ""


@pytest.mark.parametrize(
    ("override", "cause"),
    [
        ("source.viewing.white=[0.05, 0.05]", "outside the spectrum locus"),
        ("adaptation.model=mixed", "add luminance, ambient_white, ambient_luminance"),
    ],
)
def test_bad_viewing_gets_one_line(cli, design, override, cause):
    result = cli("adapt", design, "--set", override, stdin="1 1 1\n", status=2)
    assert result.stdout == ""
    assert len(result.stderr.splitlines()) == 1
    assert cause in result.stderr
