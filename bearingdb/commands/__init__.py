"""One module per subcommand. Each has a function `command` and names its help `PANEL`."""
