"""The versions that a warehouse records."""

PACKAGE_VERSION = "1.0.0"
FORMAT_VERSION = 1
