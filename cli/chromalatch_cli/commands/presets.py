from typing import Annotated

import typer


def command(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="A preset to print.")] = None,
) -> None:
    """List the presets, or print one as a commented starting point."""
    import tomllib

    from chromalatch.design import presets

    if name:
        print(presets.path(name).read_text(encoding="utf-8"), end="")
        return
    width = max(map(len, presets.names()))
    for each in presets.names():
        title = tomllib.loads(presets.path(each).read_text(encoding="utf-8"))["title"]
        print(f"{each:{width}}  {title}")
