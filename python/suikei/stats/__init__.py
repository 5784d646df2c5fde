"""Statistics as pure functions on arrays and frames: no dbt, no files, no SQL."""
