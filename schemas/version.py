"""The versions that a warehouse records."""

PACKAGE_VERSION = "1.1.0"
FORMAT_VERSION = 2
