"""The `chromalatch` command and its report."""
