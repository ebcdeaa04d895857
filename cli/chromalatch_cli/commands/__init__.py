"""One module per command, each with a function `command`.

`--help` imports them all, so each one imports what it computes with inside that function.
"""
