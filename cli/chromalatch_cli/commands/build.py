from chromalatch_cli.options import DesignArgument, LikeOption, OutputFolderOption, SetOption


def command(
    design: DesignArgument,
    output: OutputFolderOption,
    overrides: SetOption = None,
    like: LikeOption = None,
) -> None:
    """Fit the table and write the core's Verilog, memory files and bundle."""
    from chromalatch.design.loading import load_design
    from chromalatch_cli import building

    with building.stage(load_design(design, overrides or ()), output, like) as build:
        summary = building.describe(build)
    print(f"{output}: {summary}")
