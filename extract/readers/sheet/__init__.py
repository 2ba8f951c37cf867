"""Spreadsheets and CSV files to lines of cells."""
