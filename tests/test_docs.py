"""The manual's `sh` and `python` blocks run, page by page, beside a copy of examples/.

A `toml` block whose first line is `# NAME.toml` is saved under that name first.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from chromalatch.design.schema import Design

CHECKOUT = Path(__file__).parents[1]
PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
INTERPRETERS = {"sh": ["sh", "-ec"], "python": [sys.executable, "-c"]}


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```$", page.read_text(), flags=re.M | re.S)


def is_runnable(page):
    return any(language in INTERPRETERS for language, _ in blocks(page))


@pytest.mark.parametrize("page", list(filter(is_runnable, PAGES)), ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path, icarus):
    shutil.copytree(CHECKOUT / "examples", tmp_path / "examples")
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for language, text in blocks(page):
        if language == "toml" and (name := re.match(r"# (\S+\.toml)\n", text)):
            (tmp_path / name[1]).write_text(text)
        elif language in INTERPRETERS:
            command = [*INTERPRETERS[language], text]
            result = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)
            assert result.returncode == 0, f"{text}\n{result.stdout}\n{result.stderr}"


@pytest.mark.parametrize("page", [*PAGES, CHECKOUT / "examples/README.md"], ids=lambda p: p.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), flags=re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_every_design_key_is_in_the_manual():
    manual = "\n".join(page.read_text() for page in PAGES)
    schema = Design.model_json_schema()
    keys = {
        key for part in (schema, *schema["$defs"].values()) for key in part.get("properties", ())
    }
    assert len(keys) > 50
    assert [key for key in keys if not re.search(rf"`[^`\n]*\b{key}\b[^`\n]*`", manual)] == []
