"""Prefect flows and schedules, thin over plain functions."""
